import { Claims } from "../common/sat/claims";
import { edgeCases, smallPuzzles, untidy, withEmptyClause } from "../common/sat/edge-cases";
import { copyOf, examine, stepsFor } from "../common/sat/examine";
import { formulaCode } from "../common/sat/listing";
import { findModel } from "../common/sat/find-model";
import { variablesUpTo, type Clause } from "../common/sat/logic";
import { pinned, sameDigits, withAlikeNames } from "../common/sat/look-alikes";
import {
  allClauses,
  anyPuzzle,
  disguise,
  Random,
  randomPuzzle,
  renamed,
  type Puzzle,
} from "../common/sat/puzzles";
import { lengthFor, rulesFor, tryOnly, type Wish } from "../common/sat/rules";
import { chain, deep, fan, needle, started } from "../common/sat/shapes";
import { simplerPuzzles } from "../common/sat/shrink";

type Solver = (formula: { variables: number; clauses: number[][] }) => unknown;

/** A partial model still satisfies every clause, so it costs only the checks that ask for a `whole` one. */
type Aim = "verdict" | "whole" | "propagates" | "perseveres";

const STEPS: Partial<Record<Aim, number>> = {
  // DPLL needs a tenth of this on a ring if it looks at every clause anew for each forced literal, and
  // each look-up is a loop. Without propagation, about a third of the variables are guessed both ways.
  propagates: 25_000_000,
  perseveres: 1_000_000_000,
};
const MOST_BURYING = 14;
const DEAD_END_RUNGS = { least: 36, most: 260 };

// Where there are many variables, no order of guesses may bury a wrong one: DPLL would then try every
// value of the later ones. Dropping a clause could spoil that, so those kinds are rigid.
export const rules = rulesFor<Puzzle, Solver, Aim>({
  aims: ["verdict", "whole", "propagates", "perseveres"],
  kinds: {
    easy: { draw: (random, { size }) => easy(random, size) },
    satisfiable: { draw: (random, { size }) => randomPuzzle(random, size, true) },
    unsatisfiable: { draw: (random, { size }) => randomPuzzle(random, size, false) },
    small: { all: () => [...smallPuzzles([[]]), ...edgeCases()] },
    untidyEasy: { draw: (random, { size }) => untidy(random, easy(random, size)) },
    untidy: {
      draw(random, { size }) {
        const puzzle = untidy(random, loose(random, size));
        return random.oneIn(10) ? withEmptyClause(random, puzzle) : puzzle;
      },
    },
    ring: { draw: (random, { size }) => ring(random, size, true), rigid: true },
    brokenRing: { draw: (random, { size }) => ring(random, size, false), rigid: true },
    // Its size is the largest wrap.
    alike: {
      draw: (random, wish) =>
        pinned(random, withAlikeNames(random, loose(random, 4 + random.below(3)), wish.size, wish)),
    },
    sameDigits: { draw: (random) => pinned(random, sameDigits(random, false)) },
    chain: { draw: (random, wish) => started(chain(random, lengthFor(random, wish))), rigid: true },
    wide: { draw: (random, wish) => started(fan(random, lengthFor(random, wish))), rigid: true },
    deep: { draw: (random, wish) => deep(random, lengthFor(random, wish)), rigid: true },
    ladder: { draw: (random, wish) => ladder(random, lengthFor(random, wish)), rigid: true },
    free: { draw: (random, wish) => easy(random, 2 * lengthFor(random, wish)), rigid: true },
    needle: { draw: (random, wish) => needle(random, lengthFor(random, wish)) },
    buried: { draw: buried, rigid: true },
    deadEnd: {
      all: () =>
        [false, true].map((isReversed) =>
          deadEnd(Random.fixed(), DEAD_END_RUNGS.least, isReversed),
        ),
      asked: {
        between: [DEAD_END_RUNGS.least, DEAD_END_RUNGS.most],
        draws: [false, true].map((isReversed) => (random, wish) => {
          tryOnly(wish, 300 * wish.size ** 2);
          return deadEnd(random, wish.size, isReversed);
        }),
      },
      rigid: true,
    },
  },
  simpler: simplerPuzzles,
  judge: (solve, puzzle, aim) =>
    examine(STEPS[aim] ?? stepsFor(puzzle), (reject) => ({
      play() {
        const result = solve(copyOf(puzzle));
        const claims = new Claims(puzzle, reject);
        if (result === null) claims.noModel();
        else claims.model(result, aim === "whole");
      },
    })),
  preamble: [
    "const findsModel = (formula: { variables: number; clauses: number[][] }) => {",
    "  const model = solveDpll({ ...formula, clauses: formula.clauses.map((clause) => [...clause]) });",
    "  return model?.length === formula.variables && formula.clauses.every((clause) => clause.some((l) => model.includes(l)));",
    "};",
  ],
  code: (puzzle) =>
    findModel(puzzle)
      ? `assert(findsModel(${formulaCode(puzzle)}))`
      : `assert(solveDpll(${formulaCode(puzzle)}) === null)`,
});

/** Some variables are forced, and each of the others is in one clause. So no guess is ever wrong. */
function easy(random: Random, variables: number): Puzzle {
  const forced = Math.min(variables - 2, 1 + random.below(4));
  const clauses: Clause[] = variablesUpTo(forced).map((v) =>
    v === 1 ? [v] : [v, -(1 + random.below(v - 1))],
  );
  for (let v = forced + 1; v < variables; v += 2)
    clauses.push(random.oneIn(2) ? [v, v + 1] : [v, v + 1, -forced]);
  if ((variables - forced) % 2 === 1) clauses.push([variables, -1]);
  return disguise(random, { variables, clauses, order: [] });
}

/** Short clauses, and few enough that each of them matters. */
function loose(random: Random, variables: number): Puzzle {
  return anyPuzzle(
    random,
    variables,
    variables + random.below(2 * variables),
    [1, 2, 2, 2, 2, 2, 3, 3],
  );
}

/** Each variable equals the next. The last equals the first, or else differs from it. */
function ring(random: Random, variables: number, satisfiable: boolean): Puzzle {
  const clauses = variablesUpTo(variables).flatMap((variable) => {
    const next = variable < variables ? variable + 1 : satisfiable ? 1 : -1;
    return [
      [-variable, next],
      [variable, -next],
    ];
  });
  return disguise(random, { variables, clauses, order: [] });
}

/** Each guess has one right sign, and forces nothing, until the first variable or the last is guessed. */
function ladder(random: Random, rungs: number): Puzzle {
  const [top, first] = random.oneIn(2) ? [rungs + 1, 0] : [1, 1];
  const clauses = variablesUpTo(rungs).flatMap((rung) => {
    const literal = random.signed(first + rung);
    return [top, -top].map((other) => [literal, other]);
  });
  return { variables: rungs + 1, clauses, order: [] };
}

/**
 * The first variable or the last has one right sign, which shows only at the other end. A solver
 * that goes through them in order may need more guesses than any number in its source.
 */
function buried(random: Random, { size, numbers }: Wish): Puzzle {
  const most = Math.max(size, ...numbers.filter((n) => n <= 4 * 2 ** MOST_BURYING));
  const variables = Math.min(MOST_BURYING, Math.ceil(Math.log2(most))) + 3;
  const clauses = allClauses(2).clauses.map((clause) => [-3, ...clause]);
  const ends = [variables, variables - 1, 1];
  const names = random.oneIn(2) ? ends : ends.map((variable) => variables + 1 - variable);
  const signed = names.map((variable) => random.signed(variable));
  return { ...renamed({ variables: 3, clauses, order: [] }, signed), variables };
}

/**
 * Two equal guesses lead down a ladder that has no model, and the search must climb all the way back.
 * The wrong sign of a rung fails at once, and no clause counts unless the two are equal, so every
 * order of guesses is quick.
 */
function deadEnd(random: Random, rungs: number, isReversed: boolean): Puzzle {
  const variables = rungs + 5;
  const [left, right, top] = [rungs + 3, rungs + 4, rungs + 5];
  const steps = variablesUpTo(rungs).flatMap((rung) => {
    const literal = random.signed(rung + 2);
    return [top, -top].map((other) => [literal, other]);
  });
  const bottom = [left, -left].flatMap((one) => [right, -right].map((other) => [one, other]));
  const clauses = [...steps, ...bottom].flatMap((clause) => [
    [-1, -2, ...clause],
    [1, 2, ...clause],
  ]);
  const names = variablesUpTo(variables);
  return renamed({ variables, clauses, order: [] }, isReversed ? names.toReversed() : names);
}
