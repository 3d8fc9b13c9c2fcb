import { isUtf8 } from "node:buffer";
import { constants, existsSync } from "node:fs";
import zlib from "node:zlib";
import yauzl from "yauzl";
import { causeOf } from "../errors";
import { isClutter, type Entry } from "./entry";
import { MAX_ZIP_ENTRIES, refuseIfTooLarge } from "./limits";

export interface Archive {
  entries: Entry[];
  /** With the clutter that `entries` leaves out. */
  entryCount: number;
  close(): void;
}

function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: yauzl.Entry): string {
  // macOS writes UTF-8 without setting the flag that says so.
  if (isUtf8(fileNameRaw)) return fileNameRaw.toString().replaceAll("\\", "/");
  return yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
}

function isLink({ externalFileAttributes }: yauzl.Entry): boolean {
  return ((externalFileAttributes >>> 16) & constants.S_IFMT) === constants.S_IFLNK;
}

async function readEntry(zip: yauzl.ZipFile, entry: yauzl.Entry): Promise<Buffer> {
  if (isLink(entry)) throw new Error("it is a link, not a file");
  if (entry.isEncrypted()) throw new Error("it is protected by a password");
  // yauzl stops an entry that expands to more than it declares.
  refuseIfTooLarge(entry.uncompressedSize);
  const bytes = Buffer.alloc(entry.uncompressedSize);
  let filled = 0;
  for await (const chunk of await zip.openReadStreamPromise(entry)) {
    filled += (chunk as Buffer).copy(bytes, filled);
  }
  // Node has had crc32 since 20.15.
  if (zlib.crc32 && zlib.crc32(bytes) !== entry.crc32) throw new Error("it is damaged in the zip");
  return bytes;
}

/** Entries are read into memory when asked for. Their names never become paths on disk. */
export async function openZip(
  source: string | Buffer,
  maxEntries: number = MAX_ZIP_ENTRIES,
): Promise<Archive> {
  // With `decodeStrings`, one odd name would make the whole archive unreadable.
  const options = { autoClose: false, decodeStrings: false };
  let opened: yauzl.ZipFile | undefined;
  try {
    const zip = await (typeof source === "string"
      ? yauzl.openPromise(source, options)
      : yauzl.fromBufferPromise(source, options));
    opened = zip;
    if (zip.entryCount > maxEntries) throw new Error(`too many entries: ${zip.entryCount}`);
    const entries: Entry[] = [];
    for await (const entry of zip.eachEntry()) {
      const name = nameOf(entry);
      const path = name.split("/").filter((part) => part !== "" && part !== ".");
      if (path.length === 0 || path.some(isClutter)) continue;
      const file = { read: () => readEntry(zip, entry), size: entry.uncompressedSize };
      entries.push(name.endsWith("/") ? { path } : { path, ...file });
    }
    return { entries, entryCount: zip.entryCount, close: () => zip.close() };
  } catch (error) {
    opened?.close();
    const detail = causeOf(error).replace(/\..*/s, "");
    throw new Error(`it is not a readable zip file (${detail})`, { cause: error });
  }
}

/**
 * Only an earlier zip of ours, known by one of its entries, may be written over: not the
 * submissions, by a slip of the hand.
 */
export async function mayReplaceZip(
  file: string,
  isOurs: (name: string) => boolean,
): Promise<boolean> {
  if (!existsSync(file)) return true;
  const earlier = await openZip(file).catch(() => undefined);
  earlier?.close();
  return earlier?.entries.some(({ path }) => isOurs(path.join("/"))) ?? false;
}
