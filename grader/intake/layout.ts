// Works out whose each file is.
import path from "node:path";
import { compareText, type Entry } from "./entry";

export interface Layout {
  /** Each student's entries, with paths from the student's own folder. */
  students: Map<string, Entry[]>;
  /** The files that are nobody's submission. */
  skipped: string[];
}

const COURSE_FILE =
  /^(readme(\.(md|txt))?|(package(-lock)?|tsconfig|assignment)\.json|.*\.(csv|ya?ml))$/i;

/**
 * Zipping a folder puts all under that folder's name. A single folder is taken for such a wrapper
 * if the zip is named after it, or if it holds several things.
 */
export function unwrap(entries: Entry[], zipName: string): Entry[] {
  const tops = new Set(entries.map((entry) => entry.path[0]));
  const inner = entries
    .filter((entry) => entry.path.length > 1)
    .map((entry) => ({ ...entry, path: entry.path.slice(1) }));
  if (tops.size !== 1 || inner.length === 0) return entries;
  const holdsSeveral = new Set(inner.map((entry) => entry.path[0])).size > 1;
  const holdsFolder = inner.some((entry) => entry.path.length > 1);
  const isWrapper = holdsSeveral || holdsFolder || tops.has(path.parse(zipName).name);
  return isWrapper ? unwrap(inner, "") : entries;
}

/** The student is the name of the file less its extension, or the name of the subfolder. */
export function plainLayout(entries: Entry[]): Layout {
  const layout: Layout = { students: new Map(), skipped: [] };
  for (const entry of entries.toSorted((a, b) => compareText(a.path.join("/"), b.path.join("/")))) {
    const [top, ...below] = entry.path;
    const isLooseFile = entry.read !== undefined && below.length === 0;
    if (entry.path.includes("..") || (isLooseFile && COURSE_FILE.test(top))) {
      layout.skipped.push(entry.path.join("/"));
      continue;
    }
    const student = isLooseFile ? path.parse(top).name : top;
    const own = layout.students.get(student) ?? [];
    layout.students.set(student, own);
    if (entry.read) own.push(isLooseFile ? entry : { ...entry, path: below });
  }
  return layout;
}
