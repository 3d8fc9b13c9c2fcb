import { loadExercises } from "../../exercises/load";
import { gradeSubmission } from "../../grader/grade-submission";
import { Sandbox } from "../../grader/sandbox";
import { assertValidResult } from "../../grader/schemas";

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
