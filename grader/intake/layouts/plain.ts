// The student is the name of the file less its extension, or the name of the subfolder.
import path from "node:path";
import { compareText, foldName, groupBy, inReadingOrder, versionOf } from "../entry";
import { countDistinct, type Item, type Pile, type Sorted } from "./layout";

function ownerOf({ name, isFolder }: Item): string {
  return isFolder
    ? name
    : path.posix.parse(name.replace(/(?<=\.(ipynb|ts))\.(txt|json)$/i, "")).name;
}

/**
 * macOS spells `ë` as two characters, and other systems as one. That is one student, unless the
 * spelling is all that tells two files or two folders apart.
 */
function byStudent(items: Item[]): [string, Item[]][] {
  return [...groupBy(items, (item) => ownerOf(item).normalize())].flatMap(([student, own]) =>
    countDistinct(own, ({ name }) => name.normalize()) === own.length
      ? [[student, own] satisfies [string, Item[]]]
      : [...groupBy(own, ownerOf)],
  );
}

function pileOf(student: string, items: Item[]): Pile {
  const files = inReadingOrder(items.flatMap((item) => item.files));
  return { sender: { student, lms: "plain" }, attempts: [{ files }] };
}

/** `Ann`, `ann` and `ann (1)` are kept apart, but a person should know. */
function flagLookalikes(piles: Pile[]): void {
  const likeness = ({ sender: { student } }: Pile): string =>
    foldName(student.endsWith(")") ? versionOf(`${student}.x`).original : `${student}.x`);
  for (const alike of groupBy(piles, likeness).values()) {
    if (alike.length === 1) continue;
    const names = alike.map(({ sender }) => `"${sender.student}"`).sort(compareText);
    const doubt = `${names.slice(0, 5).join(" and ")} were graded apart, but may be one student.`;
    for (const pile of alike) pile.doubts = [doubt];
  }
}

export function plain(items: Item[]): Sorted {
  const piles = byStudent(items).map(([student, own]) => pileOf(student, own));
  flagLookalikes(piles);
  return { piles, strays: [] };
}
