// Reads one student's files, and the zips among them, within the limits.
import { causeOf } from "../errors";
import type { Document } from "../submission";
import { isDocumentName, lengthOf, parseDocument } from "./document";
import { inReadingOrder, type Entry } from "./entry";
import { countDistinct } from "./layouts/layout";
import { recognise } from "./layouts/recognise";
import * as limits from "./limits";
import { openZip } from "./zip";

export interface Contents {
  documents: Document[];
  problems: string[];
  /** The names of the files that are neither notebook, code nor zip. */
  others: string[];
}

/** What a student's files may still take. All attempts draw on one allowance. */
export class Allowance {
  files = limits.MAX_FILES_PER_STUDENT;
  bytes = limits.MAX_BYTES_PER_STUDENT;
  chars = limits.MAX_CHARS_PER_STUDENT;
  zipEntries = limits.MAX_ZIP_ENTRIES_PER_STUDENT;

  /** The limit that has been passed. */
  exceeded(): string | undefined {
    if (this.files < 0) return `${limits.MAX_FILES_PER_STUDENT} files`;
    if (this.bytes < 0) return limits.inMegabytes(limits.MAX_BYTES_PER_STUDENT);
    return this.chars < 0 ? `${limits.MAX_CHARS_PER_STUDENT} characters` : undefined;
  }
}

async function filesInZip(bytes: Buffer, allowance: Allowance): Promise<Entry[]> {
  const { entries, entryCount } = await openZip(bytes, allowance.zipEntries);
  allowance.zipEntries -= entryCount;
  const { lms, piles } = await recognise(entries, { name: "", isZip: true });
  // A student's own names may fit a layout by chance, so this takes several people with real ids.
  const people = piles.filter(({ sender }) => lms !== "canvas" || (sender.lmsId ?? "").length > 2);
  if (
    lms !== "plain" &&
    lms !== "nbgrader" &&
    countDistinct(people, ({ sender }) => sender.name ?? sender.student) > 1
  ) {
    throw new Error(`it is a ${lms} download with ${piles.length} students. Grade it by itself`);
  }
  return inReadingOrder(entries);
}

/** Never throws: what cannot be read becomes one of the problems. */
export async function readFiles(files: Entry[], allowance: Allowance): Promise<Contents> {
  const contents: Contents = { documents: [], problems: [], others: [] };
  const add = async ({ path, read, size }: Entry, nesting: number): Promise<void> => {
    const name = path.join("/");
    const isZip = /\.zip$/i.test(name);
    if (!read || allowance.exceeded()) return;
    if (!isZip && !isDocumentName(name)) return void contents.others.push(name);
    try {
      // A zip entry is charged before it is expanded, as that is the cost even if it then fails.
      allowance.files--;
      limits.refuseIfTooLarge(size ?? 0);
      allowance.bytes -= size ?? 0;
      if (allowance.exceeded()) return;
      if (isZip && nesting === limits.MAX_ZIP_NESTING) {
        throw new Error("it lies inside too many other zips");
      }
      const bytes = await read();
      if (size === undefined) allowance.bytes -= bytes.length;
      if (isZip) {
        for (const entry of await filesInZip(bytes, allowance)) {
          await add({ ...entry, path: [...path, ...entry.path] }, nesting + 1);
        }
        return;
      }
      const document = parseDocument(name, bytes);
      allowance.chars -= lengthOf(document.cells);
      if (allowance.chars >= 0) contents.documents.push(document);
    } catch (error) {
      contents.problems.push(`Cannot read ${name}: ${causeOf(error)}.`);
    }
  };
  for (const file of files) await add(file, 0);
  const limit = allowance.exceeded();
  if (limit) contents.problems.push(`Not all was read: the submission holds more than ${limit}.`);
  return contents;
}
