import { fail, type Evidence } from "racelab/checks";
import { edgeCases, smallPuzzles } from "../common/sat/edge-cases";
import { callEvidence, examine } from "../common/sat/examine";
import { formulaCode } from "../common/sat/listing";
import { anyPuzzle, anyTrap, randomPuzzle, type Puzzle } from "../common/sat/puzzles";
import { lengthFor, pastOwnNumbers, rulesFor, tryOnly } from "../common/sat/rules";
import { deep, landings, needle } from "../common/sat/shapes";
import { simplerPuzzles } from "../common/sat/shrink";
import { Engine, type Landing } from "./engine";
import { marathonCall, scriptedCall, SCRIPTED_ENGINE } from "./scripted";
import { FormulaSearch, marathon, MarathonSearch, type Marathon, type Search } from "./searches";

type Solver = (engine: Pick<Engine, "propagate" | "withDecision" | "learn" | "model">) => unknown;

/** The engine does the work, so the answer needs few. */
const STEPS = 5_000_000;
const STEPS_FOR_A_LAP = 200;
const MOST_LAPS = 2 ** 17;
/** A larger formula, or its graph, is too long to read. */
const MOST_SHOWN = 40;

export const rules = rulesFor<Puzzle | Marathon, Solver, Landing>({
  aims: ["exactly", "anywhere"],
  kinds: {
    // Each clause holds a literal that the engine will decide, so there is no conflict.
    easy: {
      draw(random, { size }) {
        const puzzle = anyPuzzle(random, size, 2 * size, [2, 3]);
        const holds = (literal: number): boolean => puzzle.order.includes(literal);
        return { ...puzzle, clauses: puzzle.clauses.filter((clause) => clause.some(holds)) };
      },
    },
    small: { all: () => [...smallPuzzles([[1, 2]]), ...edgeCases()] },
    any: { draw: (random, { size }) => randomPuzzle(random, size, random.oneIn(2)) },
    trap: { draw: (random, wish) => anyTrap(random, lengthFor(random, wish), random.below(3)) },
    deep: { draw: (random, wish) => deep(random, lengthFor(random, wish)), rigid: true },
    landings: {
      draw: (random, wish) => landings(random, lengthFor(random, wish), random.below(3)),
      rigid: true,
    },
    needle: { draw: (random, wish) => needle(random, lengthFor(random, wish)), rigid: true },
    // It is only ever tried, since a correct answer may make one more nested call for each landing.
    marathon: {
      draw(random, wish) {
        const laps = pastOwnNumbers(wish, MOST_LAPS);
        tryOnly(wish, STEPS_FOR_A_LAP * laps);
        return marathon(random, laps);
      },
    },
  },
  simpler: (input) => ("laps" in input ? [] : simplerPuzzles(input)),
  judge: (solve, input, landing) =>
    examine(STEPS + ("laps" in input ? STEPS_FOR_A_LAP * input.laps : 0), (reject) => {
      const search: Search = "laps" in input ? new MarathonSearch(input) : new FormulaSearch(input);
      const engine = new Engine(search, landing, reject);
      const formula = "laps" in input ? [] : formulaEvidence(input);
      const evidence = (): Evidence[] => [
        ...formula,
        ...callEvidence(engine.calls, ["Level", "Call", "Outcome"], (call) => call),
      ];
      return {
        evidence,
        explain(rule, message) {
          // The graph shows which levels had no part in the conflict.
          if (rule === "too-short" && search.lastConflict && formula.length > 0)
            fail("wrong-result", message, [...evidence(), search.lastConflict]);
        },
        play() {
          // The answer gets these four, and no way to the engine's fields.
          const result = solve({
            propagate: () => engine.propagate(),
            withDecision: (body) => engine.withDecision(body),
            learn: () => engine.learn(),
            model: () => engine.model(),
          });
          engine.judge(result);
        },
      };
    }),
  preamble: SCRIPTED_ENGINE,
  code: (input) => ("laps" in input ? marathonCall(input) : scriptedCall(input)),
});

function formulaEvidence(puzzle: Puzzle): Evidence[] {
  if (puzzle.variables > MOST_SHOWN || puzzle.clauses.length > 2 * MOST_SHOWN) return [];
  return [{ type: "text", title: "The formula", text: formulaCode(puzzle) }];
}
