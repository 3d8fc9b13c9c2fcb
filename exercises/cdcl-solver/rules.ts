import { edgeCases, smallPuzzles, untidy, withEmptyClause } from "../common/sat/edge-cases";
import { formulaCode, listCode } from "../common/sat/listing";
import { pinned, sameDigits, withAlikeNames } from "../common/sat/look-alikes";
import { anyTrap, Random, randomPuzzle, type Puzzle } from "../common/sat/puzzles";
import { lengthFor, rulesFor, tryOnly, type Wish } from "../common/sat/rules";
import { chain, deep, fan, landings, needle, twistedRing } from "../common/sat/shapes";
import { simplerPuzzles } from "../common/sat/shrink";
import { play, type Solver } from "./game";

/** `verdict` does not ask where decisions came from, and `jumps` allows few of them. */
type Aim = "audited" | "verdict" | "jumps";

/** Going over all the clauses in a loop, a solver needs about four times the square of this in steps. */
const MOST_CONFLICTS = 5200;
/** The audit of a longer search would take longer than the search. */
const MOST_AUDITED = 1500;

export const rules = rulesFor<Puzzle, Solver, Aim>({
  aims: ["audited", "verdict", "jumps"],
  kinds: {
    satisfiable: { draw: (random, { size }) => randomPuzzle(random, size, true) },
    unsatisfiable: { draw: (random, { size }) => randomPuzzle(random, size, false) },
    small: { all: () => [...smallPuzzles([[1, -2]]), ...edgeCases()] },
    untidySatisfiable: {
      draw: (random, { size }) => untidy(random, randomPuzzle(random, size, true)),
    },
    untidy: {
      draw(random, { size }) {
        const puzzle = untidy(random, randomPuzzle(random, size, random.oneIn(2)));
        return random.oneIn(10) ? withEmptyClause(random, puzzle) : puzzle;
      },
    },
    // The size of a trap is its number of irrelevant decisions.
    trap: { draw: (random, { size }) => anyTrap(random, size, 0), rigid: true },
    guardedTrap: {
      draw: (random, { size }) => anyTrap(random, size, 1 + random.below(3)),
      rigid: true,
    },
    // Its size is the largest wrap.
    alike: {
      draw(random, wish) {
        const puzzle = randomPuzzle(random, 4 + random.below(4), random.oneIn(2));
        return pinned(random, withAlikeNames(random, puzzle, wish.size, wish));
      },
    },
    sameDigits: { draw: (random) => pinned(random, sameDigits(random, random.oneIn(2))) },
    chain: { draw: (random, wish) => chain(random, lengthFor(random, wish)) },
    wide: { draw: (random, wish) => fan(random, lengthFor(random, wish)) },
    deep: { draw: (random, wish) => deep(random, lengthFor(random, wish)) },
    landings: {
      draw: (random, wish) =>
        landings(random, lengthFor(random, wish), random.below(3), random.below(3)),
    },
    longLearnt: { draw: (random, wish) => landings(random, 2, lengthFor(random, wish), 2) },
    needle: { draw: (random, wish) => needle(random, lengthFor(random, wish)) },
    // It outlasts a budget of conflicts, or the wait for a restart or for clauses to be deleted.
    marathon: {
      all: () => [twistedRing(Random.fixed(), 16)],
      asked: { between: [16, MOST_CONFLICTS], draws: [marathon] },
      rigid: true,
    },
  },
  simpler: simplerPuzzles,
  judge: (solve, puzzle, aim) =>
    play(solve, puzzle, {
      audited: aim !== "verdict" && (puzzle.enoughConflicts ?? 0) <= MOST_AUDITED,
      budget: budgetFor(puzzle, aim),
      needsJumps: aim === "jumps",
    }),
  preamble: [
    "const adversary = (order: number[]) => ({",
    "  decide: (assigned: readonly number[]) => order.find((l) => !assigned.includes(l) && !assigned.includes(-l)) ?? 0,",
    '  learn: (clause: readonly number[]) => console.log("learn", clause),',
    "});",
  ],
  code: (puzzle) =>
    `console.log(solveCdcl(${formulaCode(puzzle)}, adversary(${listCode(puzzle.order)})))`,
});

function marathon(random: Random, wish: Wish): Puzzle {
  const enoughConflicts = wish.size + Math.min(2 * wish.size, 300);
  tryOnly(wish, 5 * enoughConflicts ** 2);
  return { ...twistedRing(random, enoughConflicts), enoughConflicts };
}

function budgetFor({ variables }: Puzzle, aim: Aim): number {
  // In a trap, a backjumper meets a dozen or so conflicts, and decides each variable at most once
  // between two of them, even if it restarts every time. Backtracking needs 2 to the power of the
  // number of irrelevant decisions. The square of the number of variables lies well between the two.
  if (aim === "jumps") return variables ** 2;
  // Far more than any search needs, even one that restarts after trying each assignment. It only
  // stops a solver that goes in circles, and on a small formula it does so soon.
  return Math.min(30_000 + variables ** 2, 100 + 2 * variables * 2 ** variables);
}
