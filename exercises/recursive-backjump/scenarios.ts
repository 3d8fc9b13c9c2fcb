import { fail, type Evidence } from "racelab/checks";
import { callEvidence, examine, formulaEvidence, type Game } from "../common/sat/examine";
import {
  anyPuzzle,
  disguisedTraps,
  Random,
  randomPuzzles,
  type Batch,
  type TrapPlan,
} from "../common/sat/puzzles";
import { Engine, type Landing } from "./engine";

type Solver = (engine: Pick<Engine, "propagate" | "withDecision" | "learn" | "model">) => unknown;

/** Each clause holds a literal that the engine will decide, so there is no conflict. */
export function easyFormulas(solve: Solver, seed: number, sizes: number[]): void {
  const random = new Random(seed);
  for (const variables of sizes) {
    const puzzle = anyPuzzle(random, variables, 3 * variables, [2, 3]);
    const clauses = puzzle.clauses.filter((clause) => clause.some((l) => puzzle.order.includes(l)));
    examine(driven(solve, "anywhere"), { ...puzzle, clauses });
  }
}

export function randomFormulas(solve: Solver, landing: Landing, batch: Batch): void {
  for (const puzzle of randomPuzzles(batch)) examine(driven(solve, landing), puzzle);
}

export function traps(solve: Solver, seed: number, plans: TrapPlan[]): void {
  for (const puzzle of disguisedTraps(seed, plans)) examine(driven(solve, "exactly"), puzzle);
}

function driven(solve: Solver, landing: Landing): Game {
  return (puzzle, reject) => {
    const engine = new Engine(puzzle, landing, reject);
    const evidence = (): Evidence[] => [
      formulaEvidence(puzzle),
      ...callEvidence(engine.calls, ["Level", "Call", "Outcome"], (call) => call),
    ];
    return {
      evidence,
      explain(rule, message) {
        // The graph shows which levels had no part in the conflict.
        if (rule === "too-short" && engine.lastConflict)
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
  };
}
