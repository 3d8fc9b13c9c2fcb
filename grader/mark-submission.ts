import { adjust } from "./adjust/apply";
import { latenessOf } from "./adjust/lateness";
import type { StudentOverrides } from "./adjust/overrides";
import { reviewOf, type Review } from "./adjust/review";
import { findWrittenAnswer } from "./answers/written";
import type { Assignment } from "./assignment";
import { gradeSubmission, type GradingOptions } from "./grade-submission";
import type { QuestionResult, Result } from "./result";
import type { Submission } from "./submission";

export { forStudent } from "./adjust/disclosure";

export interface MarkingOptions extends Omit<GradingOptions, "heldBack"> {
  /** This student's own due date. Default: the assignment's extension under `student`. */
  extension?: number;
  overrides?: StudentOverrides;
}

/** An answer cell that was left empty earns 0. One that cannot be found waits for a person. */
function writtenAnswers(
  { documents, problems = [] }: Submission,
  assignment: Assignment,
): { questions: QuestionResult[]; notes: string[] } {
  const notes: string[] = [];
  const questions = assignment.questions.map(({ id, title, points }) => {
    const found = findWrittenAnswer(documents, id);
    notes.push(...(found?.notes ?? []).map((note) => `${title}: ${note}`));
    const isEmpty = problems.length === 0 && (found?.text === "" || documents.length === 0);
    return { id, title, answer: found?.text ?? "", ...(isEmpty && { score: 0 }), maxScore: points };
  });
  return { questions, notes };
}

/**
 * Marks one submission under an assignment: every check, written answers, overrides and lateness.
 * The result is the instructor's. Pass it through `forStudent` before a student sees it.
 */
export async function markSubmission(
  submission: Submission,
  assignment: Assignment,
  { extension, overrides, ...grading }: MarkingOptions,
): Promise<{ result: Result; review: Review }> {
  const { student, name } = submission;
  const { title, exercises, extensions } = assignment;
  const graded = await gradeSubmission(submission, exercises, { ...grading, heldBack: true });
  const { questions, notes: onQuestions } = writtenAnswers(submission, assignment);
  const notes = [...(graded.notes ?? []), ...(submission.notes ?? []), ...onQuestions];
  const automatic: Result = {
    schemaVersion: 1,
    student,
    ...(name && name !== student && { name }),
    ...(title && { assignment: { title } }),
    score: graded.score,
    maxScore: graded.maxScore,
    exercises: graded.exercises,
    ...(questions.length > 0 && { questions }),
    ...(notes.length > 0 && { notes }),
  };
  const lateness = latenessOf(submission, assignment, extension ?? extensions.get(student));
  const result = adjust(automatic, assignment, lateness, overrides);
  return { result, review: reviewOf(result, submission, lateness, overrides) };
}
