import { verifyAnswer } from "../../exercises/verify";
import { answerText, exerciseById, run } from "./run";

const whole = exerciseById("monitor-semaphore");
const exercise = {
  ...whole,
  checks: whole.checks.filter(({ id }) => ["permits", "spurious"].includes(id)),
};
const right = answerText(exercise.id, "solutions/count-and-signal.ts");
const popular = answerText(exercise.id, "mistakes/decrement-then-if.ts");
const caughtBy = [{ check: "spurious", kind: "deadlock" }];

async function problems(declared, checked = exercise) {
  const answer = { name: "answer.ts", caughtBy: [], unbounded: false, ...declared };
  return (await verifyAnswer(checked, answer, run)).problems.join("\n");
}

test.each([
  [{ role: "solution", text: popular }, "spurious: should pass, but fails as assertion"],
  [{ role: "mistake", text: right, caughtBy }, "spurious: should fail as deadlock, but is passed"],
  [{ role: "mistake", text: popular, caughtBy }, "should fail as deadlock, but fails as assertion"],
  [{ role: "starter", text: popular, earns: [] }, "should earn nothing, but earns permits"],
  [{ role: "starter", text: "class MonitorSemaphore {", earns: [] }, "permits: should compile"],
])("reports an answer that is not what it declares (%#)", async (declared, problem) => {
  expect(await problems(declared)).toContain(problem);
});

test("a solution must be searched exhaustively, unless it is declared unbounded", async () => {
  const [first] = exercise.checks;
  const cramped = { ...exercise, checks: [{ ...first, options: { maxStates: 3 } }] };
  const solution = { role: "solution", text: right };
  expect(await problems(solution, cramped)).toContain("the search was only");
  expect(await problems({ ...solution, unbounded: true }, cramped)).toBe("");
});
