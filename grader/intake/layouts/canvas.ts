// {name}[_LATE]_{user}_{attachment}_{file}, or [LATE_]anon_{user}_{attachment}_{file}.
import path from "node:path";
import { compareText, foldName, groupBy, versionOf } from "../entry";
import { countDistinct, filesAs, parseNames } from "./layout";
import type { Item, Pile, Sorted } from "./layout";

interface Reading {
  /** Absent under anonymous grading. */
  name?: string;
  late: boolean;
  user: string;
  /** Rises with each upload. Empty for a text or link entry. */
  attachment: string;
  file: string;
}

type Upload = Reading & { item: Item };

const ID = /^[1-9]\d*$/;
const ANONYMOUS = /^(LATE_)?anon_([A-Za-z\d]{5})_(?:([1-9]\d*)_(.+)|((?:text|link)\.html))$/s;
const NOT_A_FILE = /^(text|link)\.html$/;
/** Canvas lower-cases a name, and drops its spaces and punctuation. */
const NAME = /^[\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}_-]*$/u;

/** A group's name may end in a number, and a file's may start with one, so there may be several. */
function readingsOf(fileName: string): Reading[] {
  const [, flag, user, attachment = "", file, entry] = ANONYMOUS.exec(fileName) ?? [];
  if (user) return [{ late: flag !== undefined, user, attachment, file: file ?? entry }];
  const words = fileName.split("_");
  return words.flatMap((word, at): Reading[] => {
    const isEntry = at === words.length - 2 && NOT_A_FILE.test(words[at + 1]);
    const isUpload = at < words.length - 2 && ID.test(words[at + 1]);
    if (at === 0 || !ID.test(word) || !(isEntry || isUpload)) return [];
    const late = at > 1 && /^late$/i.test(words[at - 1]);
    const name = words.slice(0, late ? at - 1 : at).join("_");
    const file = words.slice(isEntry ? at + 1 : at + 2).join("_");
    const attachment = isEntry ? "" : words[at + 1];
    return NAME.test(name) && file !== "" ? [{ name, late, user: word, attachment, file }] : [];
  });
}

function median(values: number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Picks among readings by what the names that have only one say of this course's ids. */
function chooser(certain: Reading[]): (readings: Reading[]) => Reading {
  const known = new Set(certain.map(({ name, user }) => `${name}/${user}`));
  const uploads = certain.filter(({ attachment }) => attachment !== "");
  const userDigits = median(uploads.map(({ user }) => user.length));
  const attachmentDigits = median(uploads.map(({ attachment }) => attachment.length)) ?? 0;
  const oddness = ({ name, user, attachment }: Reading): number => {
    if (known.has(`${name}/${user}`)) return -1;
    if (userDigits === undefined) return Math.min(user.length, attachment.length) < 3 ? 1 : 0;
    return Math.abs(user.length - userDigits) + Math.abs(attachment.length - attachmentDigits);
  };
  return (readings) => readings.toSorted((a, b) => oddness(a) - oddness(b))[0];
}

function byUpload(a: Upload, b: Upload): number {
  const [first, second] = [a.attachment, b.attachment];
  return first.length - second.length || compareText(first, second) || compareText(a.file, b.file);
}

function pileOf(own: Upload[]): Pile {
  const uploads = own.toSorted(byUpload);
  const { name, user, late } = uploads[uploads.length - 1];
  const student = `${name ?? "anon"}_${user}`;
  // `lab-1` and `lab-2` may be two versions or two notebooks, so all are read, the newest last.
  const files = uploads.flatMap(({ item, file }) => filesAs(item, file));
  const notes = [...groupBy(uploads, ({ file }) => versionOf(file).original).values()]
    .filter((versions) => versions.length > 1)
    .map((versions) => versions.map(({ file }) => file))
    .map(
      (names) =>
        `Of ${names.join(", ")}, the latest upload is ${names.at(-1)}. Its answers come first.`,
    );
  const sender = { student, lms: "canvas" as const, lmsId: user, ...(name && { name }) };
  return { sender, attempts: [{ files, late }], notes };
}

/** `lab_2024_17_ann.ipynb` and `lab_2024_18_bo.ipynb` fit the pattern, and are not one student. */
function objectionTo(uploads: Upload[], users: Upload[][]): string | undefined {
  const identities = countDistinct(uploads, ({ name = "", user }) => `${foldName(name)}/${user}`);
  if (users.length < 0.9 * identities) return "different names have one user id";
  if (uploads.some(({ late, name }) => late || name === undefined)) return undefined;

  const stemOf = ({ file }: Upload): string => foldName(versionOf(file).original);
  const byStem = groupBy(uploads, stemOf);
  const isOwnName = (upload: Upload): boolean =>
    byStem.get(stemOf(upload))?.every(({ user }) => user === upload.user) ?? false;
  const likeSeveralPeople = users.filter((own) => {
    const stems = [...new Set(own.filter(isOwnName).map(stemOf))];
    return countDistinct(stems, path.extname) < stems.length;
  });
  const names = countDistinct(uploads, ({ name = "" }) => name);
  const fewNames = names <= 3 || names * 4 <= uploads.length;
  if (fewNames && likeSeveralPeople.length * 2 > users.length) {
    return "files with unrelated names would count as one student's";
  }
  const mayBeNamesakes = users.length === 2 && uploads.every(({ user }) => user.length > 2);
  return names === 1 && users.length > 1 && !mayBeNamesakes
    ? "all students would have one name"
    : undefined;
}

export function canvas(items: Item[]): Sorted {
  const { parsed, strays } = parseNames(items, (name, { isFolder }) => {
    const readings = readingsOf(name);
    return readings.length > 0 && !(isFolder && readings[0].attachment === "")
      ? { readings }
      : undefined;
  });
  const choose = chooser(parsed.flatMap(({ readings }) => (readings.length === 1 ? readings : [])));
  const uploads = parsed.map(({ readings, item }) => ({ ...choose(readings), item }));
  const userOf = ({ name, user }: Upload): string => `${name === undefined}/${user}`;
  const users = [...groupBy(uploads, userOf).values()];
  return { piles: users.map(pileOf), strays, objection: objectionTo(uploads, users) };
}
