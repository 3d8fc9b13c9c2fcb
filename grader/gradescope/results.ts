// Gradescope's results.json: for each exercise, a test of its public checks and one of the rest.
import { addPoints, notesWithout, passedInPart, statusOf } from "../marks";
import type { CheckResult, ExerciseResult, Result } from "../result";
import type { Settings, Visibility } from "./settings";

interface Test {
  name: string;
  number: string;
  score: number;
  max_score: number;
  status: "passed" | "failed";
  output: string;
  output_format: "text";
  visibility: Visibility;
  tags: string[];
}

export interface Results {
  score: number;
  output: string;
  /** Gradescope's default would render a student's text as HTML. */
  output_format: "text";
  tests: Test[];
  extra_data: { needs_review: string[] };
}

/** The feedback on one exercise, as plain text. */
export type Describe = (exercise: ExerciseResult) => string;

export const NEEDS_REVIEW =
  "NEEDS REVIEW: this score counts only what could be checked. Please tell the course staff.";

/** An exercise with only some of its checks. */
function partOf(exercise: ExerciseResult, checks: CheckResult[]): ExerciseResult {
  const score = addPoints(checks.map((check) => check.score));
  const maxScore = addPoints(checks.map((check) => check.maxScore));
  const others = exercise.checks.filter((check) => !checks.includes(check));
  const notes = notesWithout(exercise, others);
  return { ...exercise, checks, score, maxScore, notes, status: statusOf(checks) };
}

/** A test's name is all that shows until it is opened. */
function caveatOn({ status, checks }: ExerciseResult): string {
  if (status === "needs-review") return " (needs review)";
  return status === "passed" && checks.some(passedInPart) ? " (search cut short)" : "";
}

/** `result` is what the student may see. `reasons` are for the staff. */
export function resultsOf(
  result: Result,
  reasons: string[],
  { assignment, heldBackVisibility }: Settings,
  describe: Describe,
): Results {
  const tests = result.exercises.flatMap((exercise, index) => {
    const testOf = (part: ExerciseResult, suffix: string, visibility: Visibility): Test => ({
      name: `${part.title}${suffix}${caveatOn(part)}`,
      number: `${index + 1}${suffix && ".1"}`,
      score: part.score,
      max_score: part.maxScore,
      status: part.status === "passed" ? "passed" : "failed",
      output: describe(part),
      output_format: "text",
      visibility,
      tags: [part.id, part.status],
    });
    const isPublic = ({ id }: CheckResult): boolean =>
      assignment.exercises[index].checks.some((check) => check.id === id && !check.heldBack);
    const held = exercise.checks.filter((check) => !isPublic(check));
    if (held.length === 0) return [testOf(exercise, "", "visible")];
    return [
      testOf(partOf(exercise, exercise.checks.filter(isPublic)), "", "visible"),
      testOf(partOf(exercise, held), ": held-back checks", heldBackVisibility),
    ];
  });
  const lines = [reasons.length > 0 && NEEDS_REVIEW, ...(result.notes ?? []), result.late?.reason];
  return {
    score: result.score,
    output: lines.filter(Boolean).join("\n"),
    output_format: "text",
    tests,
    extra_data: { needs_review: reasons },
  };
}
