// The one place where the bytes of a person's file become text.
import { isUtf8 } from "node:buffer";
import type * as CodePages from "./code-page";

export interface Decoded {
  text: string;
  /** The legacy code page that was guessed, if the file is not Unicode. */
  guessed?: string;
}

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const SAMPLE_BYTES = 1_000_000;

/** Without a mark, the zero halves of ASCII characters give UTF-16 away. */
function utf16Order(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 400);
  const [even, odd] = [0, 1].map(
    (parity) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length,
  );
  if (Math.abs(even - odd) <= head.length / 5) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** One stray byte must not garble all the other letters. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (bytes.toString("latin1", 0, 3) === "\xef\xbb\xbf") return true;
  const foreign = bytes.toString("utf8", 0, SAMPLE_BYTES).replace(/\p{ASCII}+/gu, "");
  const sound = foreign.replaceAll("\ufffd", "").length;
  return sound > 0 && sound >= foreign.length * (foreign.length <= 3 ? 0.5 : 0.7);
}

function decodeLegacy(bytes: Buffer): Decoded {
  // Loaded late, as the tables are large and few files need them.
  /* eslint-disable @typescript-eslint/no-require-imports */
  const iconv = require("iconv-lite") as typeof import("iconv-lite");
  const { guessCodePage, WESTERN } = require("./code-page") as typeof CodePages;
  /* eslint-enable @typescript-eslint/no-require-imports */
  if (!isMostlyUtf8(bytes)) {
    const guessed = guessCodePage(bytes);
    return { text: iconv.decode(bytes, guessed), guessed };
  }
  if (bytes.length > SAMPLE_BYTES) return { text: bytes.toString(), guessed: "utf-8" };
  const piece = new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\xff]`, "g");
  const text = bytes
    .toString("latin1")
    .replace(piece, (run) =>
      run.length > 1
        ? Buffer.from(run, "latin1").toString()
        : iconv.decode(Buffer.from(run, "latin1"), WESTERN),
    );
  return { text, guessed: `utf-8 mixed with ${WESTERN}` };
}

export function isPlainUtf8(bytes: Buffer): boolean {
  return utf16Order(bytes) === undefined && isUtf8(bytes);
}

/** Decodes a file as editors and spreadsheets save it, and drops its byte-order mark. */
export function decode(bytes: Buffer): Decoded {
  const unicode = utf16Order(bytes) ?? (isUtf8(bytes) ? "utf-8" : undefined);
  const refusal = new Error("it is not a text file");
  if (!unicode && bytes.subarray(0, 1000).includes(0)) throw refusal;
  const { text, guessed } = unicode
    ? { text: new TextDecoder(unicode).decode(bytes), guessed: undefined }
    : decodeLegacy(bytes);
  if (text.slice(0, 1000).includes("\0")) throw refusal;
  // DOS tools end a file with Ctrl-Z.
  const end = text.endsWith("\x1a") ? -1 : undefined;
  return { text: text.slice(text.search(/[^\ufeff]|$/), end), guessed };
}

export function decodeText(bytes: Buffer): string {
  return decode(bytes).text;
}

/** What to tell the owner of a file whose code page was guessed, with a line to check it by. */
export function codePageWarning(file: string, { text, guessed }: Decoded): string | undefined {
  if (guessed === undefined) return undefined;
  const lines = text.split(/\r\n?|\n/);
  const index = lines.findIndex((line) => /\P{ASCII}/u.test(line));
  return (
    `${file} is not valid Unicode. It was read as ${guessed}, which makes line ${index + 1} ` +
    `"${lines[index].trim().slice(0, 80)}". If that is wrong, save the file as UTF-8.`
  );
}
