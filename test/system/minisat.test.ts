import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { solveCdcl as firstUip } from "../../exercises/cdcl-solver/solutions/first-uip";
import { solveCdcl as watches } from "../../exercises/cdcl-solver/solutions/watches-and-restarts";
import { readDimacs } from "../../exercises/dimacs";
import { loadExercises } from "../../exercises/load";
import { solveDpll } from "../../exercises/recursive-dpll/solutions/copies";
import { edgeCases } from "../../exercises/common/sat/edge-cases";
import { findModel } from "../../exercises/common/sat/logic";
import {
  anyPuzzle,
  disguisedTraps,
  Random,
  randomPuzzles,
} from "../../exercises/common/sat/puzzles";
import { folderWith } from "../grader/support";

const file = path.join(folderWith(), "formula.cnf");

/** Leaves the formula in `file`. */
function minisatSatisfies({ variables, clauses }) {
  const lines = clauses.map((clause) => `${[...clause, 0].join(" ")}\n`);
  writeFileSync(file, `p cnf ${variables} ${clauses.length}\n${lines.join("")}`);
  const { status, error, stderr } = spawnSync("minisat", ["-verb=0", file]);
  if (status !== 10 && status !== 20) throw new Error(`minisat failed: ${error ?? stderr}`);
  return status === 10;
}

function verdictsOfSolutions({ order }) {
  const search = {
    decide: (assigned) => order.find((l) => !assigned.includes(l) && !assigned.includes(-l)) ?? 0,
    learn: () => {},
  };
  return [firstUip, watches, solveDpll].map((solve) => solve(readDimacs(file), search) !== null);
}

const checks = loadExercises().flatMap((exercise) => exercise.checks);
const batches = checks.flatMap(({ scenario }) =>
  scenario.args.filter((arg) => arg?.satisfiable).map((batch) => ({ id: scenario.id, batch })),
);

test.each(batches)("$id has the formulas that it asks for", ({ batch }) => {
  const { each, satisfiable } = batch;
  const verdicts = [...randomPuzzles(batch)].map(minisatSatisfies);
  expect(verdicts).toEqual(verdicts.map((_, i) => satisfiable[(i % each) % satisfiable.length]));
});

test("a trap has a model exactly when it has a guard", () => {
  const traps = disguisedTraps(1, [
    ["cube", "G...."],
    ["cube", "....."],
    ["pigeons", ".G..G."],
    ["pigeons", "...."],
  ]);
  expect(traps.map(minisatSatisfies)).toEqual([true, false, true, false]);
});

test("the referee and the solutions agree with MiniSat, reading the same files", () => {
  const random = new Random(2024);
  const puzzles = [5, 10, 20, 30].flatMap((variables) =>
    Array.from({ length: 25 }, () =>
      anyPuzzle(random, variables, Math.round(4.5 * variables), [3]),
    ),
  );
  const seen = new Set();
  for (const puzzle of [...edgeCases(), ...puzzles]) {
    const expected = minisatSatisfies(puzzle);
    const verdicts = [findModel(puzzle) !== undefined, ...verdictsOfSolutions(puzzle)];
    expect({ puzzle, verdicts }).toEqual({ puzzle, verdicts: verdicts.map(() => expected) });
    if (puzzle.variables === 30) seen.add(expected);
  }
  expect(seen).toEqual(new Set([true, false]));
});
