// Formulas that are large in one way each, and yet need little search in any order.
import { negate, variablesUpTo, type Clause } from "./logic";
import { allClauses, renamed, type Puzzle, type Random } from "./puzzles";

function inOrder(variables: number, clauses: Clause[]): Puzzle {
  return { variables, clauses, order: variablesUpTo(variables) };
}

function withAnySigns(random: Random, puzzle: Puzzle): Puzzle {
  const names = variablesUpTo(puzzle.variables).map((variable) => random.signed(variable));
  return renamed(puzzle, names);
}

/** The first of `order` forces `length` literals in a row. If it is `broken`, the last makes a clause false. */
export function chain(random: Random, length: number, broken = random.oneIn(3)): Puzzle {
  const links = variablesUpTo(length).map((variable) => [-variable, variable + 1]);
  if (broken) links.push([-length, -(length + 1)]);
  // Against the order of its clauses, a chain takes one pass for each link.
  const clauses = random.oneIn(3) ? links : links.toReversed();
  return withAnySigns(random, inOrder(length + 1, clauses));
}

/** A whole chain that always takes one pass for each link. */
export function backwardChain(random: Random, length: number): Puzzle {
  const links = variablesUpTo(length).map((variable) => [-variable, variable + 1]);
  return withAnySigns(random, inOrder(length + 1, links.toReversed()));
}

/** The first of `order` forces `width` literals at once. Together they force one more. */
export function fan(random: Random, width: number): Puzzle {
  const middle = variablesUpTo(width).map((index) => index + 1);
  const last = [...negate(middle), width + 2];
  const ribs = middle.map((variable) => [-1, variable]);
  const end = random.oneIn(3) ? [[-1, -(width + 2)]] : [];
  const clauses = [...ribs, random.oneIn(2) ? last : random.shuffled(last), ...end];
  return withAnySigns(random, inOrder(width + 2, clauses));
}

/** Makes the first of `order` a unit clause. */
export function started(puzzle: Puzzle): Puzzle {
  return { ...puzzle, clauses: [...puzzle.clauses, [puzzle.order[0]]] };
}

/** `count` decisions of which each forces nothing, and then a conflict that blames some or all. */
export function deep(random: Random, count: number): Puzzle {
  const all = variablesUpTo(count);
  const some = [...new Set([random.pick(all), random.pick(all), count])];
  const blamed = negate(random.pick([all, all, some, all.slice(-2)]));
  const clauses = [count + 1, -(count + 1)].map((literal) => [...blamed, literal]);
  return withAnySigns(random, inOrder(count + 1, clauses));
}

/**
 * After `depth` decisions, `count` conflicts in a row, whose jumps all land on that level. Each jumps
 * over `gap` irrelevant decisions.
 */
export function landings(random: Random, count: number, depth: number, gap = 0): Puzzle {
  const guards = negate(variablesUpTo(depth));
  const clauses = variablesUpTo(count).flatMap((index) => {
    const [guess, other] = [depth + gap + 2 * index - 1, depth + gap + 2 * index];
    return [
      [-guess, other],
      [-guess, -other],
      [guess, other],
    ].map((clause) => [...guards, ...clause]);
  });
  return withAnySigns(random, inOrder(depth + gap + 2 * count, clauses));
}

const LARGEST_CUBE = 11;

/** Few variables, and about this many conflicts for any solver. It has one model or none. */
export function needle(random: Random, conflicts: number): Puzzle {
  const variables = Math.min(LARGEST_CUBE, Math.ceil(Math.log2(conflicts)) + 1);
  const { clauses } = allClauses(variables);
  // The first clause rules out all false, which the adversary tries last.
  return withAnySigns(random, inOrder(variables, clauses.slice(random.oneIn(4) ? 0 : 1)));
}

/**
 * No model, and at least this many conflicts from a few dozen clauses. Each link of a ring equals the
 * one before it or differs from it, as a switch says. Each switch is met twice, and one more link
 * differs, so the ring never closes. The switches are decided first, and each conflict blames them all.
 */
export function twistedRing(random: Random, conflicts: number): Puzzle {
  const switches = Math.ceil(Math.log2(conflicts)) - 1;
  const [first, variables] = [switches + 1, 3 * switches];
  const clauses = variablesUpTo(2 * switches).flatMap((index) => {
    const [control, from] = [1 + (index % switches), switches + index];
    const to = from < variables ? from + 1 : -first;
    return [
      [control, from, -to],
      [control, -from, to],
      [-control, from, to],
      [-control, -from, -to],
    ];
  });
  return withAnySigns(random, inOrder(variables, clauses));
}
