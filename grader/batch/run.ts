import { setMaxListeners } from "node:events";
import type { Overrides } from "../adjust/overrides";
import type { Assignment } from "../assignment";
import { causeOf, InputError } from "../errors";
import { markSubmission, type MarkingOptions } from "../mark-submission";
import { assertValidResult } from "../schemas";
import type { Submission } from "../submission";
import type { Student } from "./class-list";
import { marksOf, type Row } from "./marks";
import type { Publisher } from "./publish";
import type { Runner } from "./runner";
import type { Searcher } from "./search";

export interface Batch {
  assignment: Assignment;
  overrides: Overrides;
  searcher: Searcher;
  runner: Pick<Runner, "run">;
  publisher: Publisher;
  /** How many students are in hand at once. Only their submissions are in memory. */
  atOnce: number;
  onGraded?: (row: Row) => void;
}

/**
 * A fault in racelab itself sends that one submission to review, and the batch goes on. A full
 * disk or a lost queue would do the same to everybody's, so an `InputError` stops it.
 */
async function markSafely(
  submission: Submission,
  assignment: Assignment,
  options: MarkingOptions,
): ReturnType<typeof markSubmission> {
  try {
    const marked = await markSubmission(submission, assignment, options);
    assertValidResult(marked.result);
    return marked;
  } catch (error) {
    options.signal?.throwIfAborted();
    if (error instanceof InputError) throw error;
    const problems = [`racelab could not grade this submission: ${causeOf(error)}.`];
    const unread = { ...submission, documents: [], problems };
    return markSubmission(unread, assignment, { ...options, findings: undefined });
  }
}

async function gradeStudent(person: Student, batch: Batch, signal: AbortSignal): Promise<Row> {
  const { student, name, handin, extension } = person;
  const { assignment } = batch;
  const overrides = batch.overrides.byStudent.get(student);
  if (!handin && !overrides) return { ...person, files: [] };

  const nothing = { student, documents: [], notes: ["Nothing was handed in."] };
  const read = (await handin?.read(assignment.exercises)) ?? nothing;
  const { submission, findings } = await batch.searcher.search({ ...read, name });
  const options = { sandbox: batch.runner, findings, extension, overrides, signal };
  const { result, review } = await markSafely(submission, assignment, options);
  const { digest, files } = await batch.publisher.student(person.folder, result);
  const isDated = submission.submittedAt !== undefined || submission.late !== undefined;
  return { ...person, marks: marksOf(result, { review, isDated, digest }), files };
}

/** Marks a class, and writes each student's files as they are ready. */
export async function runBatch(students: Student[], batch: Batch): Promise<Row[]> {
  const waiting = students.entries();
  const rows: Row[] = [];
  const failure = new AbortController();
  const { signal } = failure;
  setMaxListeners(0, signal);

  const work = async (): Promise<void> => {
    try {
      for (const [index, student] of waiting) {
        signal.throwIfAborted();
        rows[index] = await gradeStudent(student, batch, signal);
        batch.onGraded?.(rows[index]);
      }
    } catch (error) {
      failure.abort(error);
    }
  };
  await Promise.all(Array.from({ length: Math.min(batch.atOnce, students.length) }, work));
  signal.throwIfAborted();
  return rows;
}
