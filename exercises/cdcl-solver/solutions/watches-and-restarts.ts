// Two watched literals, swapped in place; minimised clauses; a restart after every second conflict.
import type { Search } from "racelab";

class Solver {
  readonly trail: number[] = [];
  /** Where each level starts on the trail. */
  readonly starts: number[] = [];
  private head = 0;
  private readonly values: Int8Array;
  private readonly levels: number[] = [];
  private readonly reasons: number[][] = [];
  private readonly watches = new Map<number, number[][]>();

  constructor(variables: number) {
    this.values = new Int8Array(variables + 1);
  }

  value(literal: number): number {
    return this.values[Math.abs(literal)] * Math.sign(literal);
  }

  level(literal: number): number {
    return this.levels[Math.abs(literal)];
  }

  assign(literal: number, reason: number[]): void {
    const variable = Math.abs(literal);
    this.values[variable] = Math.sign(literal);
    this.levels[variable] = this.starts.length;
    this.reasons[variable] = reason;
    this.trail.push(literal);
  }

  watch(literal: number, clause: number[]): void {
    const watching = this.watches.get(literal);
    if (watching) watching.push(clause);
    else this.watches.set(literal, [clause]);
  }

  attach(clause: number[]): void {
    if (clause.length > 1) for (const literal of clause.slice(0, 2)) this.watch(literal, clause);
  }

  propagate(): number[] | undefined {
    let conflict: number[] | undefined;
    while (!conflict && this.head < this.trail.length) {
      const falsified = -this.trail[this.head++];
      const watching = this.watches.get(falsified) ?? [];
      this.watches.delete(falsified);
      for (const clause of watching) {
        if (clause[0] === falsified) [clause[0], clause[1]] = [clause[1], clause[0]];
        const spare = clause.findIndex((literal, at) => at > 1 && this.value(literal) >= 0);
        if (spare > 0) [clause[1], clause[spare]] = [clause[spare], clause[1]];
        else if (this.value(clause[0]) < 0) conflict ??= clause;
        else if (this.value(clause[0]) === 0 && !conflict) this.assign(clause[0], clause);
        this.watch(clause[1], clause);
      }
    }
    return conflict;
  }

  /** The learnt clause, with its literals by falling level. */
  analyse(conflict: number[]): number[] {
    const learnt = new Set(conflict);
    const causes = (literal: number): number[] =>
      this.reasons[Math.abs(literal)].filter((other) => other !== -literal);
    const atTop = (literal: number): boolean => this.level(literal) === this.starts.length;
    for (let at = this.trail.length - 1; [...learnt].filter(atTop).length > 1; at--) {
      if (learnt.delete(-this.trail[at])) causes(-this.trail[at]).forEach((l) => learnt.add(l));
    }
    const redundant = (literal: number): boolean =>
      this.level(literal) === 0 ||
      (causes(literal).length > 0 && causes(literal).every((cause) => learnt.has(cause)));
    return [...learnt]
      .filter((literal) => atTop(literal) || !redundant(literal))
      .sort((a, b) => this.level(b) - this.level(a));
  }

  jumpTo(level: number): void {
    if (level >= this.starts.length) return;
    for (const literal of this.trail.splice(this.starts[level])) this.values[Math.abs(literal)] = 0;
    this.starts.length = level;
    this.head = this.trail.length;
  }
}

export function solveCdcl(
  formula: { variables: number; clauses: number[][] },
  search: Search,
): number[] | null {
  const solver = new Solver(formula.variables);
  for (const clause of formula.clauses) {
    clause.splice(0, clause.length, ...new Set(clause));
    if (clause.length > 1) solver.attach(clause);
    else if (clause.length === 0 || solver.value(clause[0]) < 0) return null;
    else if (solver.value(clause[0]) === 0) solver.assign(clause[0], clause);
  }
  for (let conflicts = 0; ;) {
    const conflict = solver.propagate();
    if (conflict) {
      if (solver.starts.length === 0) {
        search.learn([]);
        return null;
      }
      const learnt = solver.analyse(conflict);
      search.learn(learnt);
      solver.jumpTo(learnt.length > 1 ? solver.level(learnt[1]) : 0);
      solver.attach(learnt);
      solver.assign(learnt[0], learnt);
      conflicts++;
    } else if (solver.trail.length === formula.variables) {
      return solver.trail.sort((a, b) => Math.abs(a) - Math.abs(b));
    } else if (conflicts >= 2) {
      conflicts = 0;
      solver.jumpTo(0);
    } else {
      solver.starts.push(solver.trail.length);
      solver.assign(search.decide(solver.trail), []);
    }
  }
}
