import { resultsOf } from "../../grader/gradescope/results";
import { exerciseOutput, summaryOutput, verdictOutput } from "../../notebooks/output";
import { exerciseToText } from "../../reports/text";
import { racelab } from "../cli/run";
import { folderWith } from "../grader/support";
import { notebook, read, RIGHT, tally } from "./course";

/** Its count of tries is looked at, and grows for as long as the other thread holds the lock. */
const UNBOUNDED = `class Tally {
  n = 0;
  held = new Atomic(false);
  add() {
    for (let tries = 0; this.held.swap(true); ) assert(++tries > 0);
    this.n++;
    this.held.set(false);
  }
}`;
const CAVEAT = "All checks passed, but 1 search was cut short";

// Only the held-back check has two threads, so only its search is cut short.
describe.each(["full", "marks", "total"])("with heldBack: %s", (level) => {
  const folder = folderWith({
    ...tally,
    "own/tally/exercise.yaml": `${tally["own/tally/exercise.yaml"]}options: { maxStates: 500 }\n`,
    "lab.yaml": `exerciseFolders: [own]\nexercises: [tally]\nheldBack: ${level}`,
    "class/partly.ipynb": notebook(UNBOUNDED),
    "class/wholly.ipynb": notebook(RIGHT),
    "class/broken.ipynb": notebook(RIGHT.replace("this.n++", "missing++")),
  });
  const resultOf = (student) => JSON.parse(read(folder, "out/students", student, "result.json"));
  let summary;
  beforeAll(() => {
    const args = ["grade", "class", "--assignment", "lab.yaml", "--out", "out", "--no-pdf"];
    summary = racelab(folder, [...args, "--jobs", "1"]).stdout;
  });

  test("the student's page and the class's summaries say that a search was cut short", () => {
    expect(read(folder, "out/students/partly/feedback.html")).toContain(CAVEAT);
    expect(read(folder, "out/students/wholly/feedback.html")).not.toContain("cut short");
    expect(summary).toContain("2 passed (1 on a search that was cut short)");
    expect(read(folder, "out/class-report.html")).toMatch(/1 passed on a search .*?<bdi>partly</);
  });

  if (level !== "full") return;

  test("so do the terminal and the notebook", () => {
    const [exercise] = resultOf("partly").exercises;
    expect(exerciseToText(exercise)).toContain(CAVEAT);
    for (const output of [exerciseOutput(exercise), summaryOutput([exercise])])
      for (const form of Object.values(output)) expect(form).toContain(CAVEAT);
    for (const form of Object.values(verdictOutput(exercise.checks[1], exercise.answer, {})))
      expect(form).toContain("Passed, but the search was cut short");
  });

  test("so does the name of a test on Gradescope", () => {
    const checks = [{ id: "one" }, { id: "two", heldBack: true }];
    const settings = { assignment: { exercises: [{ checks }] }, heldBackVisibility: "hidden" };
    const { tests } = resultsOf(resultOf("partly"), [], settings, exerciseToText);
    expect(tests.map(({ name }) => name)).toEqual([
      "A tally",
      "A tally: held-back checks (search cut short)",
    ]);
  });

  test("code that does not compile claims no schedule", () => {
    for (const check of resultOf("broken").exercises[0].checks)
      expect(check).toMatchObject({ coverage: "sampled", explored: { samples: 0 } });
  });
});
