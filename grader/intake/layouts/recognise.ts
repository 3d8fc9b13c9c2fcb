// Works out which layout a download has, and so whose each file is.
import path from "node:path";
import type { Lms } from "../../submission";
import { isDocumentName } from "../document";
import { compareText, type Entry } from "../entry";
import { blackboard } from "./blackboard";
import { brightspace } from "./brightspace";
import { canvas } from "./canvas";
import { itemsOf, type Item, type Layout, type Pile, type Sorted } from "./layout";
import { moodle } from "./moodle";
import { hasAssignmentFolders, isStamped, nbgrader } from "./nbgrader";
import { plain } from "./plain";

export interface Recognised {
  lms: Lms;
  piles: Pile[];
  /** The files that are nobody's submission. */
  skipped: string[];
  warnings: string[];
}

export interface Origin {
  /** The name of the folder or zip. */
  name: string;
  isZip: boolean;
  /** The user's word for it, which is then not doubted. */
  layout?: Lms;
}

/** The most distinctive names first. */
const LMS_LAYOUTS = { moodle, blackboard, brightspace, nbgrader, canvas } satisfies Partial<
  Record<Lms, Layout>
>;

const COURSE_FILE =
  /^(readme(\.(md|txt))?|index\.html|(package(-lock)?|tsconfig|assignment)\.json|.*\.(csv|ya?ml))$/i;
const BESIDE_SUBMITTED = /^(submitted|source|release|autograded|feedback|exchange)$/;

function isCourseFile({ name, isFolder }: Item): boolean {
  return !isFolder && COURSE_FILE.test(name);
}

function mayBeWork({ name, isFolder }: Item): boolean {
  return isFolder || isDocumentName(name) || /\.zip$/i.test(name);
}

/** A file that was added by hand is a student of its own, but may be a second copy of another's. */
function withStrays(lms: Lms, { piles, strays }: Sorted): Omit<Recognised, "warnings"> {
  const taken = new Set(piles.map(({ sender }) => sender.student));
  const added = plain(strays.filter(mayBeWork)).piles;
  for (const pile of added) {
    while (taken.has(pile.sender.student)) pile.sender.student += " (added)";
    taken.add(pile.sender.student);
    const doubt = `It is not named like the rest of this ${lms} download, so it was graded as a student of its own.`;
    pile.doubts = [...(pile.doubts ?? []), doubt];
  }
  const skipped = strays.filter((item) => !mayBeWork(item)).map(({ name }) => name);
  return { lms, piles: [...piles, ...added], skipped };
}

async function asLms(
  items: Item[],
  { name, layout }: Origin,
  warnings: string[],
): Promise<Omit<Recognised, "warnings"> | undefined> {
  for (const [lms, sort] of Object.entries(LMS_LAYOUTS) as [Lms, Layout][]) {
    if (layout !== undefined && layout !== lms) continue;
    const isTree =
      (path.parse(name).name === "submitted" && hasAssignmentFolders(items)) ||
      items.some(isStamped);
    if (lms === "nbgrader" && !layout && !isTree) continue;
    const sorted = await sort(items);
    const fitting = items.length - sorted.strays.length;
    const misfits = sorted.strays.filter(mayBeWork).length;
    if (fitting === 0 || (!layout && fitting < misfits + (lms === "canvas" ? 1 : 0))) continue;
    if (layout || !sorted.objection) return withStrays(lms, sorted);
    warnings.push(
      `The names resemble a ${lms} download, but ${sorted.objection}. ` +
        `Each file was taken as a student. If that is wrong, add --layout ${lms}.`,
    );
  }
  return undefined;
}

/** The folder in which the download itself may lie: nbgrader's `submitted`, or the only one. */
function innerFolder(items: Item[]): Item | undefined {
  const folders = items.filter(({ isFolder }) => isFolder);
  const submitted = folders.find(({ name }) => name === "submitted");
  const isCourse = folders.every(({ name }) => BESIDE_SUBMITTED.test(name));
  const hasBook = items.some(({ name }) => /^(gradebook\.db|nbgrader_config\.py)$/.test(name));
  if (submitted && (isCourse || hasBook)) return submitted;
  return items.length === 1 ? folders[0] : undefined;
}

/**
 * Zipping a folder puts all under that folder's name. A single folder is taken for such a wrapper
 * if the zip is named after it, or if it holds several things.
 */
function isWrapper(folder: Item, inner: Item[], zipName: string): boolean {
  const isNamedSo = folder.name === path.parse(zipName).name;
  return inner.length > 1 || (inner.length === 1 && (isNamedSo || inner[0].isFolder));
}

export async function recognise(entries: Entry[], origin: Origin): Promise<Recognised> {
  const escapes = ({ path: names }: Entry): boolean => names.includes("..");
  const outside = entries.filter(escapes).map((entry) => entry.path.join("/"));
  const warnings: string[] = [];
  const skippedIn = (items: Item[]): string[] => [
    ...outside,
    ...items.filter(isCourseFile).map(({ name }) => name),
  ];

  let level = entries.filter((entry) => !escapes(entry));
  let plainLevel = level;
  for (let name = origin.name; ;) {
    const all = itemsOf(level).sort((a, b) => compareText(a.name, b.name));
    const items = all.filter((item) => !isCourseFile(item));
    const folder = innerFolder(items);
    const isCourse = folder?.name === "submitted" && (origin.layout ?? "nbgrader") === "nbgrader";
    const found = isCourse ? undefined : await asLms(items, { ...origin, name }, warnings);
    if (found) return { ...found, skipped: [...skippedIn(all), ...found.skipped], warnings: [] };
    if (!folder) break;
    const inner = level
      .filter((entry) => entry.path[0] === folder.name && entry.path.length > 1)
      .map((entry) => ({ ...entry, path: entry.path.slice(1) }));
    if (
      origin.isZip &&
      plainLevel === level &&
      items.length === 1 &&
      isWrapper(folder, itemsOf(inner), name)
    ) {
      plainLevel = inner;
      if (
        folder.name !== path.parse(origin.name).name &&
        itemsOf(inner).every(({ isFolder }) => !isFolder)
      ) {
        warnings.push(
          `Each file in ${folder.name}/ was taken as a student. If they are all one student's, unzip it and grade the folder.`,
        );
      }
    }
    [level, name] = [inner, folder.name];
  }
  if (origin.layout && origin.layout !== "plain")
    throw new Error(`no name in it is like ${origin.layout}'s`);
  const all = itemsOf(plainLevel).sort((a, b) => compareText(a.name, b.name));
  const { piles } = plain(all.filter((item) => !isCourseFile(item)));
  return { lms: "plain", piles, skipped: skippedIn(all), warnings };
}
