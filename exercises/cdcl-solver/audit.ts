import type { Retreat } from "../common/sat/conflict-analysis";
import { ClauseSet, negate, type Clause } from "../common/sat/logic";

/** One decision, with what the solver said was true when it asked for it. */
interface Level {
  before: ReadonlySet<number>;
  decision: number;
}

/**
 * Follows a solver from outside, to see that its search is the one that the adversary steered. It
 * asks only what any solver could show, so the order and the extent of propagation, the learning
 * scheme, restarts and forgetting are all free.
 */
export class Audit {
  readonly retreats: Retreat[] = [];
  private readonly original: readonly Clause[];
  /** The decisions that stood when the solver last asked for one, and that one. */
  private levels: Level[] = [];

  /** `known` is the formula and, as they come, the learnt clauses. */
  constructor(private readonly known: ClauseSet) {
    this.original = [...known.clauses];
  }

  get decisions(): number[] {
    return this.levels.map(({ decision }) => decision);
  }

  /** The first literal of `assigned` that the solver chose by itself, if any. */
  findUnexplained(assigned: ReadonlySet<number>): number | undefined {
    const kept = this.countKept(assigned);
    const explained = new Set(this.decisions.slice(0, kept));
    // What was explained before stays so, for as long as the decisions under it stand.
    const earlier = this.levels.at(Math.min(kept, this.levels.length - 1))?.before ?? [];
    for (const literal of earlier) if (assigned.has(literal)) explained.add(literal);
    // After a conflict, plain backtracking tries the other sign without a clause that implies it.
    const undone = this.levels.at(kept)?.decision;
    if (undone && assigned.has(-undone) && this.endedInConflict()) explained.add(-undone);
    return this.findUnreached(explained, assigned);
  }

  recordDecision(assigned: ReadonlySet<number>, decision: number): void {
    const kept = this.countKept(assigned);
    if (kept < this.levels.length) this.retreats.push({ decisions: this.decisions, kept });
    this.levels = [...this.levels.slice(0, kept), { before: assigned, decision }];
  }

  /**
   * Whether the solver can have met the clause in this search: all its literals can be false at
   * once, at the latest level or, after a jump, at an earlier one. Facts of level 0 are free.
   */
  canHaveMet(clause: Clause): boolean {
    const falsifying = negate(clause);
    const metAt = (level: Level | undefined): boolean => {
      const fixed = new Set(level && [...level.before, level.decision]);
      const reached = this.known.reachable(fixed, (literal) => !fixed.has(-literal));
      return falsifying.every((literal) => reached.has(literal));
    };
    if ([...this.levels].reverse().some(metAt)) return true;
    const { reasons, conflict } = this.known.propagate([]);
    return conflict !== undefined || clause.some((literal) => reasons.has(literal));
  }

  private countKept(assigned: ReadonlySet<number>): number {
    const undone = this.levels.findIndex(({ decision }) => !assigned.has(decision));
    return undone < 0 ? this.levels.length : undone;
  }

  private endedInConflict(): boolean {
    const { before, decision } = this.levels[this.levels.length - 1];
    return this.known.propagate([...before, decision]).conflict !== undefined;
  }

  /** Besides implied literals it allows pure ones, whose negation no unsatisfied clause wants. */
  private findUnreached(start: Set<number>, assigned: ReadonlySet<number>): number | undefined {
    const reached = this.known.reachable(start, (literal) => assigned.has(literal));
    const left = [...assigned].filter((literal) => !reached.has(literal));
    if (left.length === 0) return undefined;
    const wanted = new Set(this.original.filter((c) => !c.some((l) => reached.has(l))).flat());
    const pure = left.filter((literal) => !wanted.has(-literal));
    return pure.length > 0 ? this.findUnreached(new Set([...reached, ...pure]), assigned) : left[0];
  }
}
