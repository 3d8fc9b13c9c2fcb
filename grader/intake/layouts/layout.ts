import type { Sender } from "../../submission";
import { groupBy, type Entry } from "../entry";

/** A file or folder at the top of a download. */
export interface Item {
  name: string;
  isFolder: boolean;
  /** The file itself, or the files in the folder, with paths from there. */
  files: Entry[];
}

/** What a student handed in at one time. */
export interface Attempt {
  /** Where two hold an answer, the later one counts. */
  files: Entry[];
  submittedAt?: string;
  late?: boolean;
  /** Why its time is not known. */
  doubt?: string;
}

export interface Pile {
  sender: Sender;
  /** The oldest first. */
  attempts: Attempt[];
  /** nbgrader's tree holds every assignment: each has its own attempts, and `attempts` is empty. */
  assignments?: Attempt[][];
  notes?: string[];
  doubts?: string[];
}

export interface Sorted {
  piles: Pile[];
  /** The items whose names do not follow the layout. */
  strays: Item[];
  /** Why the names may only resemble this layout's. */
  objection?: string;
}

export type Layout = (items: Item[]) => Sorted | Promise<Sorted>;

export function itemsOf(entries: Entry[]): Item[] {
  return [...groupBy(entries, (entry) => entry.path[0])].map(([name, own]) => ({
    name,
    isFolder: own.some(({ path, read }) => path.length > 1 || !read),
    files: own
      .filter(({ read }) => read)
      .map((entry) => (entry.path.length > 1 ? { ...entry, path: entry.path.slice(1) } : entry)),
  }));
}

/** An item's files, under the name that the student gave, where the LMS put its own before it. */
export function filesAs({ isFolder, files }: Item, original: string | undefined): Entry[] {
  if (!original) return files;
  return files.map((file) => ({ ...file, path: [original, ...(isFolder ? file.path : [])] }));
}

/** Parses each item's name, and sets aside those that `parse` does not know. */
export function parseNames<T extends object>(
  items: Item[],
  parse: (name: string, item: Item) => T | undefined,
): { parsed: (T & { item: Item })[]; strays: Item[] } {
  const parsed: (T & { item: Item })[] = [];
  const strays: Item[] = [];
  for (const item of items) {
    const fields = parse(item.name.normalize(), item);
    if (fields) parsed.push({ ...fields, item });
    else strays.push(item);
  }
  return { parsed, strays };
}

export function countDistinct<T>(items: T[], keyOf: (item: T) => string): number {
  return new Set(items.map(keyOf)).size;
}
