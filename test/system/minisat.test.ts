import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { seededRandom } from "../../checker/random";
import { solveCdcl as firstUip } from "../../exercises/cdcl-solver/solutions/first-uip";
import { solveCdcl as watches } from "../../exercises/cdcl-solver/solutions/watches-and-restarts";
import { readDimacs } from "../../exercises/dimacs";
import { solveDpll } from "../../exercises/recursive-dpll/solutions/copies";
import { edgeCases, untidy } from "../../exercises/common/sat/edge-cases";
import { findModel } from "../../exercises/common/sat/find-model";
import { anyPuzzle, anyTrap, Random, randomPuzzle } from "../../exercises/common/sat/puzzles";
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

test.each([true, false])("a random formula is as satisfiable as was asked: %s", (satisfiable) => {
  const random = new Random(seededRandom(1));
  for (const variables of [3, 4, 6, 9, 12, 14, 18, 22]) {
    for (let i = 0; i < 5; i++) {
      const puzzle = randomPuzzle(random, variables, satisfiable);
      expect([puzzle, untidy(random, puzzle)].map(minisatSatisfies)).toEqual([
        satisfiable,
        satisfiable,
      ]);
    }
  }
});

test("a trap has a model exactly when it has a guard", () => {
  const random = new Random(seededRandom(1));
  const guards = [0, 0, 0, 0, 1, 1, 2, 3];
  const verdicts = guards.map((count) => minisatSatisfies(anyTrap(random, 4, count)));
  expect(verdicts).toEqual(guards.map((count) => count > 0));
});

test("the referee and the solutions agree with MiniSat, reading the same files", () => {
  const random = new Random(seededRandom(2024));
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
