// From a folder or zip to submissions, in three passes: list, sort by student, read.
import { stat } from "node:fs/promises";
import path from "node:path";
import { causeOf, InputError } from "../errors";
import type { Submission } from "../submission";
import { isDocumentName, parseDocument, readLimited } from "./document";
import { compareText, type Entry } from "./entry";
import { listFolder } from "./folder";
import { plainLayout, unwrap } from "./layout";
import { MAX_FILES_PER_STUDENT, MAX_ZIP_NESTING } from "./limits";
import { openZip, type Archive } from "./zip";

export interface Collected {
  /** In the order of the students' names. */
  submissions: Submission[];
  skipped: string[];
}

async function list(source: string, except?: string): Promise<Archive> {
  const name = path.basename(source);
  if ((await stat(source)).isDirectory()) {
    return { entries: await listFolder(source, except), close: () => {} };
  }
  if (isDocumentName(name)) {
    return { entries: [{ path: [name], read: () => readLimited(source) }], close: () => {} };
  }
  const zip = await openZip(source);
  return { ...zip, entries: unwrap(zip.entries, name) };
}

/** Never throws: what cannot be read becomes one of the submission's problems. */
async function readSubmission(student: string, entries: Entry[]): Promise<Submission> {
  const submission: Required<Submission> = { student, documents: [], problems: [] };
  const others: string[] = [];
  let filesRead = 0;

  const add = async ({ path: names, read }: Entry, nesting: number): Promise<void> => {
    const name = names.join("/");
    const isZip = /\.zip$/i.test(name);
    if (!read) return;
    if (!isZip && !isDocumentName(name)) return void others.push(name);
    if (++filesRead > MAX_FILES_PER_STUDENT) return;
    try {
      if (!isZip) return void submission.documents.push(parseDocument(name, await read()));
      if (nesting === MAX_ZIP_NESTING) throw new Error("it lies inside too many other zips");
      const { entries: inner } = await openZip(await read());
      for (const entry of inner.toSorted((a, b) => compareText(a.path.join(), b.path.join()))) {
        await add({ ...entry, path: [...names, ...entry.path] }, nesting + 1);
      }
    } catch (error) {
      submission.problems.push(`Cannot read ${name}: ${causeOf(error)}.`);
    }
  };
  for (const entry of entries) await add(entry, 0);

  const { documents, problems } = submission;
  if (filesRead > MAX_FILES_PER_STUDENT) {
    problems.push(`Only the first ${MAX_FILES_PER_STUDENT} files were read.`);
  }
  if (documents.length === 0 && problems.length === 0) {
    const found = others.length > 0 ? `, only ${others.slice(0, 5).join(", ")}` : "";
    problems.push(`No .ipynb or .ts file was handed in${found}.`);
  }
  return submission;
}

/** Reads a class's submissions. `except` is a folder to leave out, such as the output. */
export async function collectSubmissions(source: string, except?: string): Promise<Collected> {
  const archive = await list(source, except).catch((error: unknown) => {
    throw new InputError(`Cannot read ${source}: ${causeOf(error)}.`);
  });
  try {
    const { students, skipped } = plainLayout(archive.entries);
    if (students.size === 0) throw new InputError(`There are no submissions in ${source}.`);
    const submissions: Submission[] = [];
    for (const [student, entries] of students) {
      submissions.push(await readSubmission(student, entries));
    }
    submissions.sort((a, b) => compareText(a.student, b.student));
    return { submissions, skipped };
  } finally {
    archive.close();
  }
}
