import { gradeSubmission } from "../grader/grade-submission";
import type { ExerciseResult } from "../grader/result";
import { liveCells } from "./history";
import { documentOf, exerciseNamed, installedExercises, showWhenDone } from "./live";
import { exerciseOutput, messageOutput, summaryOutput } from "./output";
import { neverRun, withRemarks } from "./remarks";
import type { Session } from "./session";

/** What `check()` does: grades from the cells that have run, and shows the outcome. */
export async function checkLive(session: Session, id: string | undefined): Promise<void> {
  const answered = (id === undefined ? installedExercises() : [exerciseNamed(id)])
    .map((exercise) => ({ exercise, live: liveCells(session.runs, exercise) }))
    .filter(({ live }) => live.answer !== undefined);
  if (answered.length === 0) return session.newDisplay()(messageOutput(neverRun(session, id)));

  await showWhenDone(session, async ({ sandbox, signal, progress }) => {
    const results: ExerciseResult[] = [];
    for (const { exercise, live } of answered) {
      const submission = { student: "you", documents: [documentOf(live.cells)] };
      const { exercises } = await gradeSubmission(submission, [exercise], {
        sandbox,
        signal,
        heldBack: false,
        onProgress: ({ check, states }) => progress(`Checking ${exercise.id}: “${check}”`, states),
      });
      results.push(withRemarks(exercises[0], exercise, live));
    }
    return id === undefined ? summaryOutput(results) : exerciseOutput(results[0]);
  });
}
