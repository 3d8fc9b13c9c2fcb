import { variablesUpTo, type Clause } from "../shared/sat/logic";
import {
  allClauses,
  disguise,
  pigeonhole,
  Random,
  randomPuzzle,
  trap,
} from "../shared/sat/puzzles";
import { examine, type Solver } from "./game";

/** Far more than any search of these small formulas needs: it only stops a solver that goes in circles. */
const AMPLE = 20_000;

/** Seeded random formulas, `each` of every size, the smallest first. */
export function randomFormulas(
  solve: Solver,
  options: {
    seed: number;
    sizes: number[];
    each: number;
    satisfiable: boolean[];
    audited: boolean;
  },
): void {
  const { seed, sizes, each, satisfiable, audited } = options;
  const random = new Random(seed);
  for (const variables of sizes) {
    for (let i = 0; i < each; i++) {
      const puzzle = randomPuzzle(random, variables, satisfiable[i % satisfiable.length]);
      examine(solve, puzzle, { audited, budget: AMPLE });
    }
  }
}

/** Each formula is tried with true decided first, and with false. */
export function listedFormulas(
  solve: Solver,
  formulas: [variables: number, clauses: Clause[]][],
): void {
  for (const [variables, clauses] of formulas) {
    for (const sign of [1, -1]) {
      const order = variablesUpTo(variables).map((variable) => sign * variable);
      examine(solve, { variables, clauses, order }, { audited: true, budget: AMPLE });
    }
  }
}

const CORES = { cube: allClauses(3), pigeons: pigeonhole(2) };

/**
 * Irrelevant decisions come first: see `trap` for the plans. A backjumper meets a dozen or so
 * conflicts, and decides each variable at most once between two of them, even if it restarts every
 * time. Backtracking needs 2 to the power of the number of irrelevant decisions. The square of the
 * number of variables lies well between the two.
 */
export function traps(
  solve: Solver,
  seed: number,
  plans: [core: keyof typeof CORES, plan: string][],
): void {
  const random = new Random(seed);
  for (const [core, plan] of plans) {
    const puzzle = disguise(random, trap(CORES[core], plan));
    examine(solve, puzzle, { audited: true, budget: puzzle.variables ** 2 });
  }
}
