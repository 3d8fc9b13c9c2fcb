import type { Clause, ClauseSet } from "./logic";

export interface Assignment {
  literal: number;
  level: number;
  /** A decision has none. */
  reason?: number[];
}

/** The state of a search: what is true, at which level, and why. */
export class Trail {
  /** By literal, in the order of assignment. */
  readonly assignments = new Map<number, Assignment>();
  level = 0;
  /** The false clause that the last propagation met. */
  conflict?: Clause;

  constructor(private readonly clauses: ClauseSet) {}

  /** The first of these literals whose variable has no value. */
  firstFree(order: readonly number[]): number | undefined {
    return order.find((l) => !this.assignments.has(l) && !this.assignments.has(-l));
  }

  decide(literal: number): void {
    this.level++;
    this.assign(literal, undefined);
  }

  propagate(): void {
    const { reasons, conflict } = this.clauses.propagate(this.assignments.keys());
    for (const [literal, reason] of reasons) this.assign(literal, reason);
    this.conflict = conflict;
  }

  undoLevel(): void {
    for (const { literal, level } of this.assignments.values()) {
      if (level === this.level) this.assignments.delete(literal);
    }
    this.level--;
    this.conflict = undefined;
  }

  private assign(literal: number, reason: Clause | undefined): void {
    if (this.assignments.has(literal)) return;
    const { level } = this;
    this.assignments.set(literal, { literal, level, ...(reason && { reason: [...reason] }) });
  }
}
