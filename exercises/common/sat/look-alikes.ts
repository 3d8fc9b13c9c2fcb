// Variables and clauses that a mask, a small table or a careless key takes for the same.
import { negate, variablesUpTo, type Clause } from "./logic";
import { renamed, type Puzzle, type Random } from "./puzzles";
import type { Wish } from "./rules";

const WRAPS = [10, 16, 32, 64, 128, 256, 2 ** 15, 2 ** 16];

/** `count` variables that are near the multiples of one wrap, which is at most `largest`. */
export function alikeNames(random: Random, count: number, largest: number, wish: Wish): number[] {
  const fit = (all: number[]): number[] =>
    all.filter((n) => Number.isInteger(n) && n >= WRAPS[0] && n <= largest);
  const own = fit(wish.numbers);
  const wrap = random.pick(own.length > 0 && random.oneIn(2) ? own : fit(WRAPS).slice(-6));
  const names = new Set<number>();
  for (let offset = 0; names.size < count; offset++) names.add(wrap + offset).add(offset + 1);
  return random.shuffled([...names].slice(0, count));
}

/** The lessons state this bound. An answer may well keep an array with a place for each variable. */
const LARGEST_NAME = 100_000;

/** Alike names up to that bound, and at times the bound itself. */
export function largeNames(random: Random, count: number, wish: Wish): number[] {
  const names = alikeNames(random, count, LARGEST_NAME - count, wish);
  return random.oneIn(8) ? names.with(random.below(count), LARGEST_NAME) : names;
}

/** Gives each variable that no clause names a unit clause, so that no solver has to guess it. */
export function pinned(random: Random, puzzle: Puzzle): Puzzle {
  const used = new Set(puzzle.clauses.flat().map(Math.abs));
  const units = variablesUpTo(puzzle.variables)
    .filter((variable) => !used.has(variable))
    .map((variable) => [random.signed(variable)]);
  const order = [...puzzle.order, ...units.flat()];
  const firsts = new Map(order.toReversed().map((literal) => [Math.abs(literal), literal]));
  return {
    ...puzzle,
    clauses: [...puzzle.clauses, ...units],
    order: [...new Set(order)].filter((literal) => firsts.get(Math.abs(literal)) === literal),
  };
}

export function withAlikeNames(
  random: Random,
  puzzle: Puzzle,
  largest: number,
  wish: Wish,
): Puzzle {
  return renamed(puzzle, alikeNames(random, puzzle.variables, largest, wish));
}

/**
 * Clauses with the same digits, such as `[1, 2]`, `[12]` and `[21]`, whose literals `order` makes
 * false. If they are `taught`, the formula does not hold them, and a solver has to learn them.
 */
export function sameDigits(random: Random, taught: boolean): Puzzle {
  const [a, b] = random.shuffled([1, 2, 3]);
  const sign = random.signed(1);
  const twins = [[sign * a, b], [sign * (10 * a + b)], [10 * b + a]];
  const order = negate(twins.flat());
  const split = (clause: Clause, at: number): Clause[] =>
    [4 + at, -(4 + at)].map((literal) => [...clause, literal]);
  // A pure literal needs no clause to explain it, so each gets an equal of its own.
  const ties = order.flatMap((literal, at) => [
    [literal, -(7 + at)],
    [-literal, 7 + at],
  ]);
  const against = order.filter(() => random.oneIn(3)).map((literal) => [literal]);
  return {
    variables: Math.max(...order.map(Math.abs)),
    clauses: random.shuffled(taught ? [...twins.flatMap(split), ...ties] : [...twins, ...against]),
    order: taught ? [...order, 4, 5, 6, 7, 8, 9, 10] : order,
  };
}
