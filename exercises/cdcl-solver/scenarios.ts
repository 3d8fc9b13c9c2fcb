import { edgeCases } from "../shared/sat/edge-cases";
import { examine } from "../shared/sat/examine";
import { disguisedTraps, randomPuzzles, type Batch, type TrapPlan } from "../shared/sat/puzzles";
import { refereed, type Solver } from "./game";

/** Far more than any search of these small formulas needs: it only stops a solver that goes in circles. */
const AMPLE = 20_000;

export function randomFormulas(solve: Solver, batch: Batch & { audited: boolean }): void {
  const game = refereed(solve, { audited: batch.audited, budget: AMPLE });
  for (const puzzle of randomPuzzles(batch)) examine(game, puzzle);
}

export function oddFormulas(solve: Solver): void {
  const game = refereed(solve, { audited: true, budget: AMPLE });
  for (const puzzle of edgeCases()) examine(game, puzzle);
}

/**
 * Irrelevant decisions come first: see `trap` for the plans. A backjumper meets a dozen or so
 * conflicts, and decides each variable at most once between two of them, even if it restarts every
 * time. Backtracking needs 2 to the power of the number of irrelevant decisions. The square of the
 * number of variables lies well between the two.
 */
export function traps(solve: Solver, seed: number, plans: TrapPlan[]): void {
  for (const puzzle of disguisedTraps(seed, plans)) {
    examine(refereed(solve, { audited: true, budget: puzzle.variables ** 2 }), puzzle);
  }
}
