import { isUtf8 } from "node:buffer";

/** Source text starts with ASCII, so in UTF-16 without a mark one of its first two bytes is 0. */
function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  // A wrong guess at a legacy code page garbles comments and strings, but spares ASCII code.
  return isUtf8(bytes) || isMostlyUtf8(bytes) ? "utf-8" : "windows-1252";
}

/** One stray byte must not garble all the other letters. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const foreign = bytes.toString().replace(/\p{ASCII}+/gu, "");
  return foreign.replaceAll("\ufffd", "").length > foreign.length / 2;
}

/** Decodes a file as editors save it, and drops its byte-order mark. */
export function decodeText(bytes: Buffer): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  if (text.slice(0, 1000).includes("\0")) throw new Error("it is not a text file");
  // DOS tools end a file with Ctrl-Z.
  return text.endsWith("\x1a") ? text.slice(0, -1) : text;
}
