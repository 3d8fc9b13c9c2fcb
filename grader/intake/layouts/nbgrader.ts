// submitted/{student}/{assignment}/, or the exchange's {student}+{assignment}+{time}[+{random}]/.
import { compareText, groupBy, inReadingOrder, type Entry } from "../entry";
import { decodeText } from "../text";
import { itemsOf, parseNames } from "./layout";
import type { Attempt, Item, Pile, Sorted } from "./layout";
import { nbgraderTime } from "./times";

const EXCHANGE = /^([^+]+)\+([^+]+)\+(\d{4}-\d\d-\d\d \d\d.\d\d.\d\d[^+]*)(\+.*)?$/s;
const STAMP = "timestamp.txt";

/** Whether its names alone show a folder to be a student's in such a tree. */
export function isStamped({ name, isFolder, files }: Item): boolean {
  const isStamp = ({ path }: Entry): boolean => path.length === 2 && path[1] === STAMP;
  return isFolder && (EXCHANGE.test(name) || files.some(isStamp));
}

/** A plain folder may be called `submitted` too. In the tree, no file lies beside the assignments. */
export function hasAssignmentFolders(items: Item[]): boolean {
  const nested = items.filter(
    ({ files }) => files.length > 0 && files.every(({ path }) => path.length > 1),
  );
  return nested.length * 2 > items.length;
}

async function attemptOf(
  entries: Entry[],
  prefix: string[],
  timeInName?: string,
): Promise<Attempt> {
  const stamp = entries.find(({ path }) => path.join("/") === STAMP);
  const files = inReadingOrder(entries.filter((entry) => entry !== stamp)).map((entry) => ({
    ...entry,
    path: [...prefix, ...entry.path],
  }));
  const text =
    timeInName ??
    (await stamp
      ?.read?.()
      .then(decodeText)
      .catch(() => ""));
  if (text === undefined) return { files };
  const submittedAt = nbgraderTime(text);
  if (submittedAt) return { files, submittedAt };
  const shown = text.trim().slice(0, 60);
  return { files, doubt: `The time stamp "${shown}" cannot be read, so lateness is not known.` };
}

export async function nbgrader(items: Item[]): Promise<Sorted> {
  const { parsed, strays } = parseNames(items, (name, { isFolder }) => {
    const [, student = name, assignment, time] = EXCHANGE.exec(name) ?? [];
    return isFolder ? { student, assignment, time } : undefined;
  });
  const piles: Pile[] = [];
  for (const [student, own] of groupBy(parsed, (folder) => folder.student)) {
    const attempts: (Attempt & { of: string })[] = [];
    for (const { item, assignment, time } of own) {
      if (assignment !== undefined) {
        const stamp = time.replace(/(?<= \d\d).(\d\d)./, ":$1:");
        attempts.push({ ...(await attemptOf(item.files, [assignment], stamp)), of: assignment });
        continue;
      }
      for (const { name, isFolder, files } of itemsOf(item.files)) {
        attempts.push({ ...(await attemptOf(files, isFolder ? [name] : [])), of: name });
      }
    }
    attempts.sort(
      (a, b) => compareText(a.submittedAt ?? "", b.submittedAt ?? "") || compareText(a.of, b.of),
    );
    const assignments = [...groupBy(attempts, ({ of }) => of).values()];
    piles.push({ sender: { student, lms: "nbgrader", lmsId: student }, attempts: [], assignments });
  }
  return { piles, strays };
}
