import { variablesUpTo, type Clause } from "./logic";
import type { Puzzle, Random } from "./puzzles";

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

/** Every formula of up to two clauses of up to two literals, on two variables. */
export function smallPuzzles(orders: number[][]): Puzzle[] {
  const literals = [1, -1, 2, -2];
  const pairs = literals.flatMap((one, at) => literals.slice(at).map((other) => [one, other]));
  const all = [...literals.map((literal) => [literal]), ...pairs, []];
  const formulas = [
    [],
    ...all.map((clause) => [clause]),
    ...all.flatMap((one) => all.map((other) => [one, other])),
  ];
  return formulas.flatMap((clauses) => orders.map((order) => ({ variables: 2, clauses, order })));
}

/** Adds repeated literals and clauses, tautologies and an unused variable. They change no verdict. */
export function untidy(random: Random, puzzle: Puzzle): Puzzle {
  const literal = (): number => random.signed(1 + random.below(puzzle.variables));
  const clauses = puzzle.clauses.flatMap((clause): Clause[] => {
    const repeats = variablesUpTo(clause.length && random.pick([0, 0, 1, 1, 2, 5]));
    const padded = random.shuffled([...clause, ...repeats.map(() => random.pick(clause))]);
    const both = literal();
    const others = variablesUpTo(random.below(3)).map(literal);
    const tautology = random.shuffled([both, -both, ...others]);
    return [padded, ...random.pick([[], [], [], [padded], [tautology]])];
  });
  const unused = random.oneIn(2) ? [random.signed(puzzle.variables + 1)] : [];
  return {
    variables: puzzle.variables + unused.length,
    clauses: random.shuffled(clauses),
    order: puzzle.order.toSpliced(random.below(puzzle.order.length + 1), 0, ...unused),
  };
}

export function withEmptyClause(random: Random, puzzle: Puzzle): Puzzle {
  return { ...puzzle, clauses: random.shuffled([...puzzle.clauses, []]) };
}
