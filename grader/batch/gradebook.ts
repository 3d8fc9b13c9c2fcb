import { stringify } from "csv-stringify/sync";
import type { ExerciseResult, Result } from "../result";

/** What is kept in memory of a result once it is on disk. */
export interface Marks extends Pick<Result, "student" | "score" | "maxScore"> {
  exercises: Pick<ExerciseResult, "id" | "score" | "status">[];
  /** Why a person must look at this submission. Empty if nobody need. */
  review: string[];
}

export function marksOf({ student, score, maxScore, exercises, notes = [] }: Result): Marks {
  const undecided = exercises.flatMap(({ id, checks }) => {
    const check = checks.find(({ status }) => status === "inconclusive");
    return check ? [`${id}: ${check.note ?? `“${check.name}” reached no verdict.`}`] : [];
  });
  return {
    student,
    score,
    maxScore,
    exercises: exercises.map(({ id, score, status }) => ({ id, score, status })),
    review: [...notes, ...undecided],
  };
}

/** For Excel: a byte-order mark, so that names keep their accents, and no cell that is a formula. */
export function gradesCsv(exerciseIds: string[], rows: Marks[]): string {
  const header = ["student", ...exerciseIds, "score", "max_score", "needs_review"];
  const records = rows.map(({ student, exercises, score, maxScore, review }) => [
    student,
    ...exercises.map((exercise) => exercise.score),
    score,
    maxScore,
    review.join(" "),
  ]);
  return stringify([header, ...records], {
    bom: true,
    escape_formulas: true,
    record_delimiter: "windows",
    // Where the list separator is a semicolon, Excel would start a new cell there.
    quoted_match: /[;\t\r\n]/,
  });
}
