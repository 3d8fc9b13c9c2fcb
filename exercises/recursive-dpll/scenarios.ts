import { Claims } from "../common/sat/claims";
import { edgeCases } from "../common/sat/edge-cases";
import { copyOf, examine, formulaEvidence, type Game } from "../common/sat/examine";
import { variablesUpTo } from "../common/sat/logic";
import { disguise, Random, randomPuzzles, type Batch } from "../common/sat/puzzles";

type Solver = (formula: { variables: number; clauses: number[][] }) => unknown;

/**
 * DPLL needs a tenth of this on a ring if it looks at every clause anew for each forced literal, and
 * each look-up is a loop. Without propagation, about a third of the variables are guessed both ways.
 */
const RING_STEPS = 25_000_000;

export function randomFormulas(solve: Solver, batch: Batch): void {
  for (const puzzle of randomPuzzles(batch)) examine(judged(solve), puzzle);
}

export function oddFormulas(solve: Solver): void {
  for (const puzzle of edgeCases()) examine(judged(solve, true), puzzle);
}

/** Each variable equals the next. The last equals the first, or else differs from it. */
export function rings(
  solve: Solver,
  seed: number,
  plans: [variables: number, satisfiable: boolean][],
): void {
  const random = new Random(seed);
  for (const [variables, satisfiable] of plans) {
    const clauses = variablesUpTo(variables).flatMap((variable) => {
      const next = variable < variables ? variable + 1 : satisfiable ? 1 : -1;
      return [
        [-variable, next],
        [variable, -next],
      ];
    });
    examine(judged(solve), disguise(random, { variables, clauses, order: [] }), RING_STEPS);
  }
}

/** A model that is not `whole` still satisfies every clause, so it costs only the check that asks. */
function judged(solve: Solver, whole = false): Game {
  return (puzzle, reject) => ({
    evidence: () => [formulaEvidence(puzzle)],
    play() {
      const result = solve(copyOf(puzzle));
      const claims = new Claims(puzzle, reject);
      if (result === null) claims.noModel();
      else claims.model(result, whole);
    },
  });
}
