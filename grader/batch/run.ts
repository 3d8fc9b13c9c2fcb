import { rm } from "node:fs/promises";
import path from "node:path";
import type { Exercise } from "../../exercises/exercise";
import { causeOf } from "../errors";
import { gradeSubmission, type GradingOptions } from "../grade-submission";
import type { Result } from "../result";
import { Sandbox } from "../sandbox";
import { assertValidResult } from "../schemas";
import type { Submission } from "../submission";
import { folderNames, writeAtomically } from "./files";
import { gradesCsv, marksOf, type Marks } from "./gradebook";
import type { Plan } from "./plan";

/** A file for each student that is made from the result alone. */
export interface Report {
  fileName: string;
  /** Without it the file is not made, and one from an earlier run is removed. */
  render?: (result: Result) => string | Promise<Uint8Array>;
}

export interface BatchOptions {
  out: string;
  /** How many sandboxes work at once. */
  jobs: number;
  reports: Report[];
  onGraded?: (marks: Marks) => void;
}

/** A fault in racelab itself sends that one submission to review, and the batch goes on. */
async function gradeSafely(
  submission: Submission,
  exercises: Exercise[],
  options: GradingOptions,
): Promise<Result> {
  try {
    const result = await gradeSubmission(submission, exercises, options);
    assertValidResult(result);
    return result;
  } catch (error) {
    options.signal?.throwIfAborted();
    const problems = [`racelab could not grade this submission: ${causeOf(error)}.`];
    return gradeSubmission({ ...submission, documents: [], problems }, exercises, options);
  }
}

/** Old reports go first, so that none is ever found beside a result that it does not show. */
async function publish(result: Result, folder: string, reports: Report[]): Promise<Marks> {
  const marks = marksOf(result);
  for (const { fileName } of reports) await rm(path.join(folder, fileName), { force: true });
  await writeAtomically(path.join(folder, "result.json"), `${JSON.stringify(result, null, 2)}\n`);
  for (const { fileName, render } of reports) {
    let content: string | Uint8Array | undefined;
    try {
      content = await render?.(result);
    } catch (error) {
      marks.review.push(`${fileName} could not be made: ${causeOf(error)}`);
    }
    if (content !== undefined) await writeAtomically(path.join(folder, fileName), content);
  }
  return marks;
}

/** Grades a class, and writes each student's files as they are ready and grades.csv at the end. */
export async function runBatch(plan: Plan, options: BatchOptions): Promise<Marks[]> {
  const { submissions, exercises } = plan;
  const { out, jobs, reports, onGraded } = options;
  const folders = folderNames(submissions.map(({ student }) => student));
  const waiting = submissions.entries();
  const rows: Marks[] = [];
  const failure = new AbortController();
  const { signal } = failure;

  const work = async (): Promise<void> => {
    const sandbox = new Sandbox();
    try {
      for (const [index, submission] of waiting) {
        signal.throwIfAborted();
        const result = await gradeSafely(submission, exercises, {
          sandbox,
          heldBack: true,
          signal,
        });
        const folder = path.join(out, "students", folders.get(submission.student) as string);
        rows[index] = await publish(result, folder, reports);
        onGraded?.(rows[index]);
      }
    } catch (error) {
      failure.abort(error);
    } finally {
      await sandbox.close();
    }
  };
  await Promise.all(Array.from({ length: Math.min(jobs, submissions.length) }, work));
  signal.throwIfAborted();

  const ids = exercises.map(({ id }) => id);
  await writeAtomically(path.join(out, "grades.csv"), gradesCsv(ids, rows));
  return rows;
}
