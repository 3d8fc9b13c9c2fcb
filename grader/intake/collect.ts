// From a folder or zip to submissions: list it, sort it by student, and read each when asked.
import { stat } from "node:fs/promises";
import path from "node:path";
import type { Exercise } from "../../exercises/exercise";
import { causeOf, InputError } from "../errors";
import type { Lms, Sender, Submission } from "../submission";
import { readPile } from "./attempts";
import { isDocumentName, readLimited } from "./document";
import { compareText, type Entry } from "./entry";
import { listFolder } from "./folder";
import { recognise, type Recognised } from "./layouts/recognise";
import { openZip } from "./zip";

/** One student's files, not yet read. */
export interface Handin extends Sender {
  /**
   * Reads them anew at each call, and never throws. `exercises` are those being graded: they pick
   * the assignment in nbgrader's tree, and show whether an earlier attempt holds a lost answer.
   */
  read(exercises: Exercise[]): Promise<Submission>;
}

export interface Download {
  lms: Lms;
  /** In the order of `student`. */
  handins: Handin[];
  /** The files that are nobody's submission. */
  skipped: string[];
  /** What was guessed about the download as a whole. */
  warnings: string[];
  /** Call it after the last `read`. */
  close(): void;
}

export interface DownloadOptions {
  /** A folder to leave out, such as the output. */
  except?: string;
  /** Default: worked out from the names. */
  layout?: Lms;
}

type Opened = Recognised & { close(): void };

async function openDownloadedZip(file: string, layout?: Lms): Promise<Opened> {
  const { entries, close } = await openZip(file);
  try {
    return {
      ...(await recognise(entries, { name: path.basename(file), isZip: true, layout })),
      close,
    };
  } catch (error) {
    close();
    throw error;
  }
}

/** A folder that holds nothing but an LMS's zip stands for that zip. */
async function openOnlyZip(
  folder: string,
  entries: Entry[],
  layout?: Lms,
): Promise<Opened | undefined> {
  const [only, ...others] = entries.filter((entry) => !/\.(csv|ya?ml)$/i.test(entry.path[0]));
  if (others.length > 0 || !only?.read || !/\.zip$/i.test(only.path[0])) return undefined;
  const opened = await openDownloadedZip(path.join(folder, only.path[0]), layout).catch(() => {});
  if (opened && opened.lms !== "plain") return opened;
  opened?.close();
  return undefined;
}

async function open(source: string, { except, layout }: DownloadOptions): Promise<Opened> {
  const name = path.basename(path.resolve(source));
  const isFolder = (await stat(source)).isDirectory();
  if (!isFolder && !isDocumentName(name)) return openDownloadedZip(source, layout);
  const entries = isFolder
    ? await listFolder(source, except)
    : [{ path: [name], read: () => readLimited(source) }];
  const zip = isFolder ? await openOnlyZip(source, entries, layout) : undefined;
  return zip ?? { ...(await recognise(entries, { name, isZip: false, layout })), close: () => {} };
}

/** Lists a class's submissions. It holds their names in memory, and none of their contents. */
export async function openDownload(
  source: string,
  options: DownloadOptions = {},
): Promise<Download> {
  const { piles, ...download } = await open(source, options).catch((error: unknown) => {
    throw new InputError(`Cannot read ${source}: ${causeOf(error)}.`);
  });
  if (piles.length === 0) {
    download.close();
    throw new InputError(`There are no submissions in ${source}.`);
  }
  const handins = piles
    .map((pile): Handin => ({ ...pile.sender, read: (exercises) => readPile(pile, exercises) }))
    .sort((a, b) => compareText(a.student, b.student));
  return { ...download, handins };
}
