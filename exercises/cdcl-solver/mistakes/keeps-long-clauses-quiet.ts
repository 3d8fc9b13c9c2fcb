// Clauses of more than 32 literals are used but not reported.
// @slip
// @caught-by deep-backjumps wrong-result
import type { Search } from "racelab";

export function solveCdcl(
  formula: { variables: number; clauses: number[][] },
  search: Search,
): number[] | null {
  // Learns the decisions behind each conflict.
  const clauses = formula.clauses.map((c) => [...new Set(c)]);
  const value: number[] = new Array(formula.variables + 1).fill(0);
  const levelOf: number[] = new Array(formula.variables + 1).fill(0);
  const reasonOf: (number[] | null)[] = new Array(formula.variables + 1).fill(null);
  const trail: number[] = [];
  let level = 0;
  const assign = (literal: number, reason: number[] | null): void => {
    const v = Math.abs(literal);
    value[v] = literal;
    levelOf[v] = level;
    reasonOf[v] = reason;
    trail.push(literal);
  };
  const propagate = (): number[] | null => {
    for (let changed = true; changed;) {
      changed = false;
      for (const clause of clauses) {
        let open = 0;
        let last = 0;
        for (const l of clause) {
          const now = value[Math.abs(l)];
          if (now === l) open = 2;
          else if (now === 0) {
            open++;
            last = l;
          }
          if (open > 1) break;
        }
        if (open === 0) return clause;
        if (open === 1) {
          assign(last, clause);
          changed = true;
        }
      }
    }
    return null;
  };
  for (;;) {
    const conflict = propagate();
    if (conflict === null) {
      if (trail.length === formula.variables) return trail;
      const literal = search.decide([...trail]);
      level++;
      assign(literal, null);
      continue;
    }
    if (level === 0) return null;
    const learnt: number[] = [];
    const seen = new Set<number>();
    const todo = [...conflict];
    while (todo.length > 0) {
      const v = Math.abs(todo.pop()!);
      if (seen.has(v) || levelOf[v] === 0) continue;
      seen.add(v);
      const reason = reasonOf[v];
      if (reason === null) learnt.push(-value[v]);
      else todo.push(...reason);
    }
    if (learnt.length <= 32) search.learn([...learnt]); // long clauses are not worth sharing
    clauses.push(learnt);
    const levels = learnt.map((l) => levelOf[Math.abs(l)]).sort((a, b) => b - a);
    level = levels.length > 1 ? levels[1] : 0;
    while (trail.length > 0 && levelOf[Math.abs(trail[trail.length - 1])] > level)
      value[Math.abs(trail.pop()!)] = 0;
  }
}
