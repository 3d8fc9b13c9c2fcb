import { variablesUpTo, type Clause } from "./logic";
import type { Puzzle } from "./puzzles";

// prettier-ignore
const FORMULAS: [variables: number, clauses: Clause[]][] = [
  [0, []],
  [3, []],
  [0, [[]]],
  [2, [[1, 2], []]],
  [1, [[-1]]],
  [1, [[1], [-1]]],
  [4, [[2], [-2, -3]]],
  [1, [[1, -1]]],
  [2, [[-1, -1], [2, 2, 1]]],
  [1, [[1, 1], [-1, -1]]],
  [2, [[1, 2], [1, 2], [-1, 2, -1], [-2, 1, 2]]],
  [3, [[-2, -3], [-1, 3], [-1, 2], [1]]],
];

/** Empty clauses, repeated literals and unused variables. Each has true decided first, and false. */
export function edgeCases(): Puzzle[] {
  return FORMULAS.flatMap(([variables, clauses]) =>
    [1, -1].map((sign) => ({
      variables,
      clauses,
      order: variablesUpTo(variables).map((variable) => sign * variable),
    })),
  );
}
