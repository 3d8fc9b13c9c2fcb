// `npm test` runs solutions on the public checks only. `npm run test:exercises` runs everything.
import { loadKnownAnswers } from "../../exercises/known-answers";
import { loadExercises } from "../../exercises/load";
import { verifyAnswer } from "../../exercises/verify";
import { shareOut } from "../../exercises/verify-mutants";
import { asGraded } from "../../grader/as-graded";
import { Sandbox } from "../../grader/sandbox";

const sandboxes = [new Sandbox(), new Sandbox()];
afterAll(() => Promise.all(sandboxes.map((sandbox) => sandbox.close())));

test("each exercise's first solution passes its held-back checks", async () => {
  const problems = await shareOut(
    loadExercises(),
    sandboxes.map(asGraded),
    async (exercise, run) => {
      const solution = loadKnownAnswers(exercise).find(({ role }) => role === "solution");
      const found = await verifyAnswer(exercise, solution, run);
      return found.problems.map((problem) => `${exercise.id}: ${problem}`);
    },
  );
  expect(problems.flat()).toEqual([]);
}, 900_000);
