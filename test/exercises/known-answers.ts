import { loadKnownAnswers } from "../../exercises/known-answers";
import { loadExercises } from "../../exercises/load";
import { verifyAnswer } from "../../exercises/verify";
import { asGraded } from "../../grader/as-graded";
import { Sandbox } from "../../grader/sandbox";

/** Jest gives each file to one worker, so two files take every other exercise each. */
export function testKnownAnswers(half: 0 | 1) {
  const sandbox = new Sandbox();
  afterAll(() => sandbox.close());

  describe.each(loadExercises().filter((_, index) => index % 2 === half))("$id", (exercise) => {
    test.each(loadKnownAnswers(exercise))("$name", async (answer) => {
      const { problems } = await verifyAnswer(exercise, answer, asGraded(sandbox), { quick: true });
      expect(problems).toEqual([]);
    });
  });
}
