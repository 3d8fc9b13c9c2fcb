import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { loadExercises } from "../../exercises/load";
import { planBatch } from "../../grader/batch/plan";
import { runBatch } from "../../grader/batch/run";
import { gradeSubmission } from "../../grader/grade-submission";
import { Sandbox } from "../../grader/sandbox";
import { assertValidResult } from "../../grader/schemas";
import { folderWith, known } from "./support";

const exercises = loadExercises();
const counter = exercises.filter(({ id }) => id === "isr-counter");
const sandbox = new Sandbox();
afterAll(() => sandbox.close());

function submissionOf(student: string, ...sources: string[]) {
  const cells = sources.map((source) => ({ type: "code" as const, source }));
  return { student, documents: [{ name: "lab.ipynb", cells }] };
}

const grade = (...sources: string[]) =>
  gradeSubmission(submissionOf("s", ...sources), counter, { sandbox, heldBack: false });

const counterWith = (make: string, add = "this.n.add") => `class SharedCounter {
  n = ${make};
  addOne() { ${add}(1); }
  addTwo() { ${add}(2); }
  onInterrupt() { ${add}(-1); }
  read() { return this.n.get(); }
}`;

test.each([
  ["no import", "", "new Atomic(0)"],
  ["an alias", 'import { Atomic as A, check } from "racelab";', "new A(0)"],
  ["a namespace", 'import * as rl from "racelab";', "new rl.Atomic(0)"],
  ["a helper", "const start = [];\nstart.push(0);", "new Atomic(start[0])"],
  ["a type error", "const zero: string = 0;", "new Atomic(zero)"],
])("an answer passes with %s", async (_, first, make) => {
  const result = await grade(first, counterWith(make), 'await check("isr-counter");', "oops(");
  expect(result.exercises[0].checks.find(({ violation }) => violation)).toBeUndefined();
  expect(result.exercises[0].status).toBe("passed");
  expect(result.score).toBe(result.maxScore);
});

test("a violation is at the line of the student's own cell", async () => {
  const answer = `// Mine.\n\nconsole.log(1);\n${counterWith("new Atomic(zero)", "this.missing")}`;
  const result = await grade("const zero =\n  0;", answer);
  expect(result.exercises[0].checks[0].violation).toMatchObject({ kind: "exception", line: 6 });
  assertValidResult(result);
  result.exercises[0].checks[0].score = 1;
  expect(() => assertValidResult(result)).toThrow("score");
});

test("held-back checks count only when they are asked for", async () => {
  const all = await gradeSubmission(submissionOf("s"), counter, { sandbox, heldBack: true });
  expect(all.exercises[0].status).toBe("missing");
  expect(all.maxScore).toBeGreaterThan((await grade()).maxScore);
});

test("a report that fails is flagged, leaves no stale file, and stops nobody", async () => {
  const submissions = ["a", "b"].map((name) => submissionOf(name, known("isr-counter/starter")));
  const out = folderWith({ "students/a/r.txt": "stale" });
  const render = ({ student }) => (student === "a" ? Promise.reject(new Error("jam")) : student);
  const reports = [{ fileName: "r.txt", render }];
  const rows = await runBatch(planBatch(submissions, exercises), { out, jobs: 1, reports });
  expect(rows.map(({ review }) => review)).toEqual([[expect.stringContaining("jam")], []]);
  expect(readdirSync(path.join(out, "students/a"))).toEqual(["result.json"]);
  expect(readFileSync(path.join(out, "students/b/r.txt"), "utf8")).toBe("b");
});

test("a check is not run once one that it requires has run away", async () => {
  const [first, second] = counter[0].checks;
  const checks = [first, { ...second, requires: [first.id] }];
  const small = new Sandbox({ heapMb: 128 });
  const run = jest.spyOn(small, "run");
  const submission = submissionOf("s", counterWith("new Array(30_000_000).fill(0.5)"));
  const options = { sandbox: small, heldBack: true };
  const result = await gradeSubmission(submission, [{ ...counter[0], checks }], options);
  await small.close();
  expect(run).toHaveBeenCalledTimes(1);
  expect(result.exercises[0].checks[1]).toMatchObject({
    score: 0,
    note: expect.stringContaining("Not run"),
  });
});
