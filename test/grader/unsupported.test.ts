import { readFileSync } from "node:fs";
import path from "node:path";
import { loadExercises } from "../../exercises/load";
import { reviewOf } from "../../grader/adjust/review";
import { gradeSubmission } from "../../grader/grade-submission";
import { Sandbox } from "../../grader/sandbox";

const sandbox = new Sandbox();
afterAll(() => sandbox.close());

const fixture = (name) => readFileSync(path.join(__dirname, "fixtures", `${name}.txt`), "utf8");

async function grade(id, source) {
  const submission = {
    student: "student-01",
    documents: [{ name: "a.ts", cells: [{ type: "code", source }] }],
  };
  const exercises = loadExercises().filter((exercise) => exercise.id === id);
  const result = await gradeSubmission(submission, exercises, { sandbox, heldBack: true });
  return { ...result.exercises[0], review: reviewOf(result, submission) };
}

function searchBoxWith(statement) {
  return grade(
    "latest-result",
    fixture("abort-controller").replace("this.controller?.abort();", `$& ${statement}`),
  );
}

test.each([
  ["latest-result", "abort-controller"],
  ["request-queue", "for-await-mailbox"],
])("%s gives full marks to %s", async (id, name) => {
  const { status, score, maxScore } = await grade(id, fixture(name));
  expect([status, score]).toEqual(["passed", maxScore]);
});

test("an answer that never aborts fails", async () => {
  const source = fixture("abort-controller").replace("this.controller?.abort();", "");
  expect((await grade("latest-result", source)).status).toBe("failed");
});

test.each([
  ["new Proxy({}, {});", "`Proxy`"],
  ["new Date(0).getHours();", "`getHours`"],
  // TypeScript reads this, and the checker's parser does not.
  ["const same = query ? (query) : other => other;", "The syntax near line"],
])("%s goes to review, by name", async (statement, feature) => {
  const { status, notes, review } = await searchBoxWith(statement);
  expect([status, review.isFinal]).toEqual(["needs-review", false]);
  expect(notes).toEqual([expect.stringContaining(feature)]);
  expect(review.reasons).toEqual([expect.stringContaining(feature)]);
});

test.each(["eval('1');", "new Prxy({}, {});", "let a; let a;", "break;", "let = ;"])(
  "%s is a final zero",
  async (statement) => {
    const { status, score, review } = await searchBoxWith(statement);
    expect([status, score, review.isFinal]).toEqual(["failed", 0, true]);
  },
);
