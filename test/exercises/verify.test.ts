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

describe("part marks", () => {
  // This mistake earns the first check's points, and not the second's.
  const worth = (first, second) => ({
    ...exercise,
    checks: exercise.checks.map((check, at) => ({ ...check, points: [first, second][at] })),
  });

  test.each([
    [["slip"], 1, 3, ""],
    [
      ["slip"],
      1,
      4,
      "is @slip, so it should earn at least a quarter of the maximum, but earns 1 of 5",
    ],
    [["junk"], 0.1, 0.4, ""],
    [
      ["junk"],
      1,
      3,
      "is @junk, so it should earn at most a fifth of the maximum, but earns 1 of 4",
    ],
    [["slip", "stuck"], 1.8, 1.2, ""],
    [
      ["slip", "stuck"],
      2,
      1,
      "is @stuck, so it should earn at most 60% of the maximum, but earns 2 of 3",
    ],
    [[], 9, 1, ""],
  ])("%j with checks of %d and %d points", async (sorts, first, second, problem) => {
    const mistake = { role: "mistake", text: popular, sorts };
    expect(await problems(mistake, worth(first, second))).toBe(problem);
  });
});

test("a quick verification runs fewer checks, and still judges those", async () => {
  const [first, second] = exercise.checks;
  const checked = { ...exercise, checks: [first, { ...second, heldBack: true }] };
  const quickly = async (declared) => {
    const answer = { name: "answer.ts", caughtBy: [], unbounded: false, ...declared };
    const found = await verifyAnswer(checked, answer, run, { quick: true });
    return [[...found.verdicts.keys()], found.problems.length];
  };
  const mistake = { role: "mistake", text: popular, earns: ["permits"], sorts: ["slip"] };
  const rightly = [{ check: "spurious", kind: "assertion" }];
  expect(await quickly({ ...mistake, caughtBy: rightly })).toEqual([["spurious"], 0]);
  expect(await quickly({ ...mistake, caughtBy })).toEqual([["spurious"], 1]);
  const solution = { role: "solution", text: right };
  expect(await quickly(solution)).toEqual([["permits"], 0]);
  expect(await quickly({ role: "starter", text: popular, earns: [] })).toEqual([
    ["permits", "spurious"],
    1,
  ]);
});
