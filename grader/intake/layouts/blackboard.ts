// {assignment}_{user}_attempt_{YYYY-MM-DD-HH-MM-SS}_{file}, and a receipt that ends in .txt.
import { compareText, groupBy, inReadingOrder } from "../entry";
import { decodeText } from "../text";
import { filesAs, parseNames, type Item, type Pile, type Sorted } from "./layout";

/** Any one word stands for "attempt" where a receipt shows that the site is translated. */
const NAME = /^(.+?_.+?)_([^_\d]+)_(\d{4}-\d\d-\d\d)-(\d\d-\d\d-\d\d)(?:\.txt|_(.+))$/s;

interface Receipt {
  name?: string;
  user?: string;
}

/** Its first line is `Name: Jane Doe (jdoe)`. */
async function readReceipt(head: string, item?: Item): Promise<Receipt> {
  try {
    const text = decodeText((await item?.files[0].read?.()) ?? Buffer.alloc(0));
    const [, name, user] =
      /^[^:\n]+: *(.*) \(([^()]+)\)\s*$/.exec(text.slice(0, 500).split("\n")[0]) ?? [];
    return user && head.endsWith(`_${user.normalize()}`) ? { name, user: user.normalize() } : {};
  } catch {
    // The files' names are enough to go on.
    return {};
  }
}

/** Titles and user names may both hold underscores. The title is what all the names start with. */
function sharedTitle(heads: string[]): string {
  const [first = [], ...others] = heads.map((head) => head.split("_").slice(0, -1));
  const end = first.findIndex((word, at) => others.some((words) => words[at] !== word));
  return first
    .slice(0, end < 0 ? undefined : end)
    .map((word) => `${word}_`)
    .join("");
}

export async function blackboard(items: Item[]): Promise<Sorted> {
  const fieldsOf = (text: string): string[] => NAME.exec(text) ?? [];
  const receipts = items
    .map(({ name }) => fieldsOf(name.normalize()))
    .filter((fields) => !fields[5]);
  const words = new Set(["attempt", ...receipts.map((fields) => fields[2])]);
  const { parsed, strays } = parseNames(items, (text) => {
    const [, head, word, day, time, file] = fieldsOf(text);
    if (head === undefined || !words.has(word)) return undefined;
    return { head, file, submittedAt: `${day}T${time.replaceAll("-", ":")}` };
  });

  const byHead = groupBy(parsed, ({ head }) => head);
  const known = new Map<string, Receipt>();
  for (const [head, own] of byHead) {
    known.set(head, await readReceipt(head, own.find(({ file }) => !file)?.item));
  }
  const titles = [...known].flatMap(([head, { user }]) =>
    user ? [head.slice(0, -user.length)] : [],
  );
  const candidates = [...new Set([...titles, sharedTitle([...byHead.keys()])])];
  const userOf = (head: string): string =>
    known.get(head)?.user ?? head.slice(candidates.find((title) => head.startsWith(title))?.length);

  const piles = [...groupBy(parsed, ({ head }) => userOf(head))].map(([user, own]): Pile => {
    const { name } = known.get(own[0].head) ?? {};
    const attempts = [...groupBy(own, ({ submittedAt }) => submittedAt)]
      .sort(([a], [b]) => compareText(a, b))
      .map(([submittedAt, uploads]) => ({
        submittedAt,
        files: inReadingOrder(
          uploads.flatMap(({ item, file }) => (file ? filesAs(item, file) : [])),
        ),
      }));
    return {
      sender: { student: user, lms: "blackboard", lmsId: user, ...(name && { name }) },
      attempts,
    };
  });
  return { piles, strays };
}
