import { createHash, randomUUID } from "node:crypto";
import { lstatSync } from "node:fs";
import { mkdir, open, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { causeOf, WriteError } from "../errors";

export type Content = string | Uint8Array | AsyncIterable<Uint8Array>;

export interface WriteOptions {
  /** Where the file lies until it is whole, on the same disk. Default: beside its final place. */
  scratch?: string;
  /** False for what can be told to be damaged, and made again, after a power cut. */
  durable?: boolean;
  /** A file that is there already stays as it is. */
  keepExisting?: boolean;
}

/** The file is always either as it was or complete, whenever the process is killed. */
export async function writeAtomically(
  file: string,
  content: Content,
  { scratch = path.dirname(file), durable = true, keepExisting }: WriteOptions = {},
): Promise<void> {
  const temporary = path.join(scratch, `.${randomUUID()}.tmp`);
  try {
    await mkdir(path.dirname(file), { recursive: true });
    const handle = await open(temporary, "wx");
    try {
      await writeFile(handle, content);
      if (durable) await handle.sync();
    } finally {
      await handle.close();
    }
    if (keepExisting && lstatSync(file, { throwIfNoEntry: false })) await rm(temporary);
    else await rename(temporary, file);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {});
    throw new WriteError(`Cannot write ${file}: ${causeOf(error)}.`);
  }
}

export function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

const UNSAFE_IN_NAMES = /[\p{Cc}<>:"/\\|?*]|^\.|[. ]$/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
const MAX_NAME_BYTES = 200;
const SHORTENED_CHARS = 45;

/**
 * A folder's name for each student. It is the student's own name where every file system allows
 * that and tells it from the others; otherwise it is made safe, and ends in a hash of the name.
 */
export function folderNames(students: string[]): Map<string, string> {
  const fold = (name: string): string => name.normalize().toLowerCase();
  const uses = new Map<string, number>();
  for (const student of students) uses.set(fold(student), (uses.get(fold(student)) ?? 0) + 1);

  return new Map(
    students.map((student) => {
      const safe = student.replace(UNSAFE_IN_NAMES, "_").replace(WINDOWS_DEVICE, "$1_");
      const fits = safe === student && Buffer.byteLength(safe) <= MAX_NAME_BYTES;
      if (fits && uses.get(fold(student)) === 1) return [student, student];
      const hash = digest(student).slice(0, 8);
      return [student, `${[...safe].slice(0, SHORTENED_CHARS).join("")}~${hash}`];
    }),
  );
}
