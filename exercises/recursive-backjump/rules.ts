import { fail, type Evidence } from "racelab/checks";
import { edgeCases, smallPuzzles } from "../common/sat/edge-cases";
import { callEvidence, examine } from "../common/sat/examine";
import { formulaCode } from "../common/sat/listing";
import { anyPuzzle, anyTrap, randomPuzzle, type Puzzle } from "../common/sat/puzzles";
import { lengthFor, rulesFor } from "../common/sat/rules";
import { deep, landings, needle } from "../common/sat/shapes";
import { simplerPuzzles } from "../common/sat/shrink";
import { Engine, type Landing } from "./engine";
import { scriptedCall, SCRIPTED_ENGINE } from "./scripted";

type Solver = (engine: Pick<Engine, "propagate" | "withDecision" | "learn" | "model">) => unknown;

/** The engine does the work, so the answer needs few. */
const STEPS = 5_000_000;
/** A larger formula, or its graph, is too long to read. */
const MOST_SHOWN = 40;

export const rules = rulesFor<Puzzle, Solver, Landing>({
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
  },
  simpler: simplerPuzzles,
  judge: (solve, puzzle, landing) =>
    examine(STEPS, (reject) => {
      const engine = new Engine(puzzle, landing, reject);
      const isShown = puzzle.variables <= MOST_SHOWN && puzzle.clauses.length <= 2 * MOST_SHOWN;
      const formula: Evidence = { type: "text", title: "The formula", text: formulaCode(puzzle) };
      const evidence = (): Evidence[] => [
        ...(isShown ? [formula] : []),
        ...callEvidence(engine.calls, ["Level", "Call", "Outcome"], (call) => call),
      ];
      return {
        evidence,
        explain(rule, message) {
          // The graph shows which levels had no part in the conflict.
          if (rule === "too-short" && engine.lastConflict && isShown)
            fail("wrong-result", message, [...evidence(), engine.lastConflict]);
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
  code: scriptedCall,
});
