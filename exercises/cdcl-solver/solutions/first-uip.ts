// Iterative, with a trail and first-UIP learning.
import type { Search } from "racelab";

export function solveCdcl(
  formula: { variables: number; clauses: number[][] },
  search: Search,
): number[] | null {
  const clauses = formula.clauses.map((clause) => [...new Set(clause)]);
  const trail: number[] = [];
  const facts = new Map<number, { level: number; reason: number[] }>();
  let level = 0;

  function assign(literal: number, reason: number[]): void {
    trail.push(literal);
    facts.set(literal, { level, reason });
  }

  function propagate(): number[] | undefined {
    for (let changed = true; changed;) {
      changed = false;
      for (const clause of clauses) {
        if (clause.some((literal) => facts.has(literal))) continue;
        const open = clause.filter((literal) => !facts.has(-literal));
        if (open.length === 0) return clause;
        if (open.length === 1) {
          assign(open[0], clause);
          changed = true;
        }
      }
    }
    return undefined;
  }

  function levelOf(falseLiteral: number): number {
    return facts.get(-falseLiteral)!.level;
  }

  function analyse(conflict: number[]): number[] {
    const learnt = new Set(conflict);
    for (const literal of [...trail].reverse()) {
      if ([...learnt].filter((other) => levelOf(other) === level).length === 1) break;
      if (!learnt.delete(-literal)) continue;
      for (const cause of facts.get(literal)!.reason) if (cause !== literal) learnt.add(cause);
    }
    return [...learnt];
  }

  function jumpTo(target: number): void {
    level = target;
    while (trail.length > 0 && facts.get(trail[trail.length - 1])!.level > level) {
      facts.delete(trail.pop()!);
    }
  }

  for (;;) {
    const conflict = propagate();
    if (conflict) {
      if (level === 0) return null;
      const learnt = analyse(conflict);
      search.learn(learnt);
      clauses.push(learnt);
      jumpTo(Math.max(0, ...learnt.map(levelOf).filter((other) => other < level)));
    } else if (trail.length === formula.variables) {
      return trail;
    } else {
      level++;
      assign(search.decide(trail), []);
    }
  }
}
