// Runs an answer on one input, and turns a fault into feedback.
import { allowSteps, fail, type Evidence } from "racelab/checks";
import type { Reject } from "./claims";
import type { Formula } from "./logic";

/** One call of the answer, made ready. */
export interface Round {
  /** Calls the answer, and rejects what it does wrong. */
  play(): void;
  /** What has happened so far. The client shows the input. */
  evidence?(): Evidence[];
  /** Says more about a broken rule, by failing the check itself. */
  explain?(rule: string, message: string): void;
}

/** The rules that an answer breaks by not coming to an end. */
const LIMITS = ["budget", "stuck"];

/**
 * Many times what the plainest correct code needs, where each look-up is a loop over an array, and
 * few enough to stop an endless loop soon. On a large formula that code is cubic.
 * Where only some variables are `inUse`, it may still loop over them all.
 */
export function stepsFor({ variables, clauses }: Formula, inUse = variables): number {
  const size = Math.max(inUse, Math.ceil(clauses.length / 10));
  return Math.min(20_000 * (size + 2) ** 2, 2e8 + 16 * size ** 3) + 500 * variables;
}

/** Fails the check unless the answer gets the round right. */
export function examine(steps: number, prepare: (reject: Reject) => Round): void {
  const evidence = (): Evidence[] => round.evidence?.() ?? [];
  const round: Round = prepare((rule, message) => {
    round.explain?.(rule, message);
    return fail(LIMITS.includes(rule) ? "limit" : "wrong-result", message, evidence());
  });
  allowSteps(steps, evidence);
  round.play();
}

const CALLS_SHOWN = 10;

export function callEvidence<Call>(
  calls: readonly Call[],
  columns: string[],
  rowOf: (call: Call) => string[],
): Evidence[] {
  if (calls.length === 0) return [];
  const rows = calls.slice(-CALLS_SHOWN).map(rowOf);
  const title =
    rows.length < calls.length ? `The solver's last ${rows.length} calls` : "The solver's calls";
  return [{ type: "table", title, columns, rows }];
}

/** A formula that the answer may do with as it likes. */
export function copyOf({ variables, clauses }: Formula): {
  variables: number;
  clauses: number[][];
} {
  return { variables, clauses: clauses.map((clause) => [...clause]) };
}
