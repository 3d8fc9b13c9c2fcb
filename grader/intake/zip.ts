import { isUtf8 } from "node:buffer";
import { buffer } from "node:stream/consumers";
import zlib from "node:zlib";
import yauzl from "yauzl";
import { causeOf } from "../errors";
import { isClutter, type Entry } from "./entry";
import { MAX_ZIP_ENTRIES, refuseIfTooLarge } from "./limits";

export interface Archive {
  entries: Entry[];
  close(): void;
}

function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: yauzl.Entry): string {
  // macOS writes UTF-8 without setting the flag that says so.
  if (isUtf8(fileNameRaw)) return fileNameRaw.toString().replaceAll("\\", "/");
  return yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
}

async function readEntry(zip: yauzl.ZipFile, entry: yauzl.Entry): Promise<Buffer> {
  if (entry.isEncrypted()) throw new Error("it is protected by a password");
  // yauzl stops an entry that expands to more than it declares.
  refuseIfTooLarge(entry.uncompressedSize);
  const bytes = await buffer(await zip.openReadStreamPromise(entry));
  // Node has had crc32 since 20.15.
  if (zlib.crc32 && zlib.crc32(bytes) !== entry.crc32) throw new Error("it is damaged in the zip");
  return bytes;
}

/** Entries are read into memory when asked for. Their names never become paths on disk. */
export async function openZip(source: string | Buffer): Promise<Archive> {
  // With `decodeStrings`, one odd name would make the whole archive unreadable.
  const options = { autoClose: false, decodeStrings: false };
  let opened: yauzl.ZipFile | undefined;
  try {
    const zip = await (typeof source === "string"
      ? yauzl.openPromise(source, options)
      : yauzl.fromBufferPromise(source, options));
    opened = zip;
    if (zip.entryCount > MAX_ZIP_ENTRIES) throw new Error(`more than ${MAX_ZIP_ENTRIES} entries`);
    const entries: Entry[] = [];
    for await (const entry of zip.eachEntry()) {
      const name = nameOf(entry);
      const path = name.split("/").filter((part) => part !== "" && part !== ".");
      if (path.length === 0 || path.some(isClutter)) continue;
      entries.push(name.endsWith("/") ? { path } : { path, read: () => readEntry(zip, entry) });
    }
    return { entries, close: () => zip.close() };
  } catch (error) {
    opened?.close();
    const detail = causeOf(error).replace(/\..*/s, "");
    throw new Error(`it is not a readable zip file (${detail})`, { cause: error });
  }
}
