// {n}-{n} - {Name} - Sep 24, 2024 926 PM, as a folder or before " - {file}".
import { compareText, foldName, groupBy, inReadingOrder } from "../entry";
import { countDistinct, filesAs, parseNames } from "./layout";
import type { Attempt, Item, Pile, Sorted } from "./layout";
import { brightspaceTime } from "./times";

const IDS = /^(\d+)-(\d+)$/;
const HOLDS_A_DATE = /(?<!\d)20\d\d(?!\d).*\d\d/s;

interface Fields {
  ids: string[];
  name: string;
  date: string;
  file: string;
}

/** A name may hold " - " too, so the date is found by its year. */
function fieldsOf(text: string): Fields | undefined {
  const parts = text.split(" - ");
  const ids = IDS.exec(parts[0])?.slice(1);
  const readable = parts.findIndex((part, at) => at > 1 && brightspaceTime(part));
  const at =
    readable > 0 ? readable : parts.findIndex((part, at) => at > 1 && HOLDS_A_DATE.test(part));
  if (!ids || at < 0) return undefined;
  const [name, file] = [parts.slice(1, at), parts.slice(at + 1)].map((some) => some.join(" - "));
  return { ids, name, date: parts[at], file };
}

function attemptsOf(own: (Fields & { item: Item })[]): Attempt[] {
  const attempts = [...groupBy(own, ({ date }) => brightspaceTime(date) ?? "")]
    .sort(([a], [b]) => compareText(a, b))
    .map(([submittedAt, uploads]) => ({
      submittedAt,
      files: inReadingOrder(uploads.flatMap(({ item, file }) => filesAs(item, file))),
    }));
  const unread = own.find(({ date }) => !brightspaceTime(date));
  if (!unread) return attempts;
  const doubt = `The date "${unread.date}" cannot be read, so neither lateness nor the latest attempt is known.`;
  return [{ files: attempts.flatMap(({ files }) => files), doubt }];
}

export function brightspace(items: Item[]): Sorted {
  const { parsed, strays } = parseNames(items, (text) => fieldsOf(text));
  // One number is the student's and one the assignment's, which is the same for all.
  const [firsts, seconds] = [0, 1].map((at) => countDistinct(parsed, ({ ids }) => ids[at]));
  const names = countDistinct(parsed, ({ name }) => foldName(name));
  const at = firsts === 1 && seconds > 1 && names > 1 ? 1 : 0;
  const piles = [...groupBy(parsed, ({ ids }) => ids[at])].map(([id, own]): Pile => {
    // A group's members hand in under its number and their own names.
    const [name] = own.map((upload) => upload.name).sort(compareText);
    const sender = { student: `${name}_${id}`, lms: "brightspace" as const, lmsId: id, name };
    return { sender, attempts: attemptsOf(own) };
  });
  return { piles, strays };
}
