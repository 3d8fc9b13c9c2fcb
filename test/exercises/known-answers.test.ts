import { loadKnownAnswers } from "../../exercises/known-answers";
import { verifyAnswer } from "../../exercises/verify";
import { exercises, run } from "./run";

describe.each(exercises)("$id", (exercise) => {
  const answers = loadKnownAnswers(exercise);
  const count = (role) => answers.filter((answer) => answer.role === role).length;

  test("is complete", () => {
    expect(count("solution")).toBeGreaterThanOrEqual(2);
    expect(count("mistake")).toBeGreaterThanOrEqual(3);
    expect(exercise.hints.length).toBeGreaterThanOrEqual(2);
    expect(exercise.minutes).toBeGreaterThan(0);
    // A schedule either breaks its program or does not, so there is nothing to hold back.
    expect(exercise.checks.some((check) => check.heldBack || check.scenario.toBreak)).toBe(true);
    expect(exercise.checks.filter((check) => !check.hint)).toEqual([]);
  });

  test.each(answers)("$name", async (answer) => {
    const { problems, earned } = await verifyAnswer(exercise, answer, run);
    expect(problems).toEqual([]);
    expect(earned.length === exercise.checks.length).toBe(answer.role === "solution");
  });
});
