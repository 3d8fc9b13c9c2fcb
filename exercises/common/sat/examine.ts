// Runs an answer on one puzzle, and turns a fault into feedback on as small a formula as shows it.
import { allowSteps, fail, type Evidence } from "racelab/checks";
import type { Reject } from "./claims";
import { show, type Clause, type Formula } from "./logic";
import type { Puzzle } from "./puzzles";
import { shrink } from "./shrink";

/** One call of the answer, made ready. */
export interface Round {
  /** Calls the answer, and rejects what it does wrong. */
  play(): void;
  /** The input, and what has happened so far. */
  evidence(): Evidence[];
  /** Says more about a broken rule, by failing the check itself. */
  explain?(rule: string, message: string): void;
}

export type Game = (puzzle: Puzzle, reject: Reject) => Round;

/** The rules of an answer that does not come to an end. They take too long to break again and again. */
const LIMITS = ["budget", "stuck"];

/**
 * Many times what the plainest correct code needs, where each look-up is a loop over an array, and
 * few enough to stop an endless loop soon.
 */
export function stepsFor({ variables }: Formula): number {
  return 20_000 * (variables + 2) ** 2;
}

/** Fails the check unless the answer gets the puzzle right. */
export function examine(game: Game, puzzle: Puzzle, steps: number = stepsFor(puzzle)): void {
  const fault = findFault(game, puzzle, steps);
  if (!fault) return;
  const smallest = LIMITS.includes(fault.rule)
    ? puzzle
    : shrink(puzzle, (smaller) => findFault(game, smaller, steps)?.rule === fault.rule);

  // Once more, failing on the spot, so that the verdict can name the answer's line.
  const round: Round = game(smallest, (rule, message) => {
    round.explain?.(rule, message);
    return fail(LIMITS.includes(rule) ? "limit" : "wrong-result", message, round.evidence());
  });
  start(round, steps);
  fail(
    "wrong-result",
    `${fault.message} It does not happen every time: does your code keep anything from one call to the next?`,
    [formulaEvidence(puzzle)],
  );
}

function start(round: Round, steps: number): void {
  allowSteps(steps, () => round.evidence());
  round.play();
}

function findFault(
  game: Game,
  puzzle: Puzzle,
  steps: number,
): { rule: string; message: string } | undefined {
  // The answer may catch what stops it, so the first fault is kept here.
  let first: { rule: string; message: string } | undefined;
  const round = game(puzzle, (rule, message) => {
    first ??= { rule, message };
    throw new Error(message);
  });
  try {
    start(round, steps);
  } catch (error) {
    // If the check is over (the steps ran out, say), this ends it here, on this formula.
    allowSteps(steps, () => round.evidence());
    const name = error instanceof Error ? error.name : typeof error;
    first ??= { rule: `threw ${name}`, message: `Your code threw an exception (${name}).` };
  }
  return first;
}

export function clausesText(clauses: readonly Clause[]): string {
  return `[${clauses.map(show).join(", ")}]`;
}

export function formulaEvidence({ variables, clauses }: Formula): Evidence {
  const text = `{ variables: ${variables}, clauses: ${clausesText(clauses)} }`;
  return { type: "text", title: "The formula", text };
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
