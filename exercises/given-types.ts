// The types of what exercises hand to an answer. An answer may as well declare its own.
import type { Mutex } from "../kernel/api";

/** A bank account, as `transfer` is given it. */
export interface Account {
  /** No two accounts have the same id. */
  readonly id: number;
  /** Guards `balance`. */
  readonly lock: Mutex;
  /** Never below 0. */
  balance: number;
}

/** One client's view of a group on a coordination server. Nobody leaves a group. */
export interface Group {
  /** Adds this client to the group. */
  join(): void;
  /**
   * Returns the number of members and, in the same step, sets `watch`. A watch fires once, at the
   * next change, on this client's event thread. It may lock, and may call `size`.
   */
  size(watch?: () => void): number;
}

/** What a SAT solver asks and tells while it searches. Literals are DIMACS: `3`, or `-3` for not 3. */
export interface Search {
  /**
   * Asks for the next decision. `assigned` lists every literal that is true now, in any order.
   * Returns a literal of an unassigned variable, to be made true with its sign (0 if none is left).
   */
  decide(assigned: readonly number[]): number;
  /**
   * Reports a clause learnt from a conflict, before the solver relies on it. It must follow by
   * unit propagation from the formula and the clauses learnt before it.
   */
  learn(clause: readonly number[]): void;
}
