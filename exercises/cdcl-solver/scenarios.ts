import { edgeCases } from "../common/sat/edge-cases";
import { examine } from "../common/sat/examine";
import {
  disguisedTraps,
  randomPuzzles,
  type Batch,
  type Puzzle,
  type TrapPlan,
} from "../common/sat/puzzles";
import { refereed, type Solver } from "./game";

/**
 * Far more decisions than any search needs, even one that restarts after trying each assignment. It
 * only stops a solver that goes in circles, and on a small formula it does so soon.
 */
function ample({ variables }: Puzzle): number {
  return Math.min(20_000, 100 + 2 * variables * 2 ** variables);
}

export function randomFormulas(solve: Solver, batch: Batch & { audited: boolean }): void {
  for (const puzzle of randomPuzzles(batch))
    examine(refereed(solve, { audited: batch.audited, budget: ample(puzzle) }), puzzle);
}

export function oddFormulas(solve: Solver): void {
  for (const puzzle of edgeCases())
    examine(refereed(solve, { audited: true, budget: ample(puzzle) }), puzzle);
}

/**
 * Irrelevant decisions come first: see `trap` for the plans. A backjumper meets a dozen or so
 * conflicts, and decides each variable at most once between two of them, even if it restarts every
 * time. Backtracking needs 2 to the power of the number of irrelevant decisions. The square of the
 * number of variables lies well between the two.
 */
export function traps(solve: Solver, seed: number, plans: TrapPlan[]): void {
  for (const puzzle of disguisedTraps(seed, plans)) {
    const rules = { audited: true, budget: puzzle.variables ** 2, needsJumps: true };
    examine(refereed(solve, rules), puzzle);
  }
}
