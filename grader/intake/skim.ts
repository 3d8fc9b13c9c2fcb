// JSON.parse needs many times a file's size, and a few megabytes of "[[]," can fill the heap.
// So a notebook's bytes are walked first, and only what is needed is parsed.
import { inMegabytes, MAX_JSON_DEPTH, MAX_JSON_VALUES, MAX_NOTEBOOK_BYTES } from "./limits";

const [QUOTE, BACKSLASH, COMMA, COLON] = Buffer.from('"\\,:');
const [OPEN_OBJECT, CLOSE_OBJECT, OPEN_ARRAY, CLOSE_ARRAY] = Buffer.from("{}[]");

/** The keys whose contents are dropped. */
const BULKY = new Set(['"outputs"', '"attachments"', '"widgets"']);
const LONGEST_KEY = 13;

/** The position after the string that opens at `start`. */
function endOfString(bytes: Buffer, start: number): number {
  for (let at = bytes.indexOf(QUOTE, start + 1); at >= 0; at = bytes.indexOf(QUOTE, at + 1)) {
    let backslashes = 0;
    while (bytes[at - backslashes - 1] === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at + 1;
  }
  return bytes.length;
}

/** The position of the bracket that closes the one at `start`. */
function closingBracket(bytes: Buffer, start: number): number {
  for (let at = start, depth = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) at = endOfString(bytes, at) - 1;
    else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) depth++;
    else if ((byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) && --depth === 0) return at;
  }
  return bytes.length;
}

/** A notebook's JSON with its saved outputs and attachments emptied. `bytes` are UTF-8. */
export function skim(bytes: Buffer): string {
  const kept: Buffer[] = [];
  let [keptFrom, keptBytes, depth, values] = [0, 0, 0, 0];
  let lastString = "";
  const keepUntil = (end: number): void => {
    kept.push(bytes.subarray(keptFrom, end));
    keptBytes += end - keptFrom;
    if (keptBytes <= MAX_NOTEBOOK_BYTES) return;
    throw new Error(`it holds more than ${inMegabytes(MAX_NOTEBOOK_BYTES)} besides its outputs`);
  };

  for (let at = 0, key = ""; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      const end = endOfString(bytes, at);
      lastString = end - at <= LONGEST_KEY ? bytes.toString("latin1", at, end) : "";
      at = end - 1;
      values++;
    } else if (byte === COLON) {
      key = lastString;
    } else if (byte === COMMA) {
      key = "";
      values++;
    } else if (byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) {
      depth--;
    } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
      values++;
      if (BULKY.has(key)) {
        keepUntil(at + 1);
        at = keptFrom = closingBracket(bytes, at);
      } else if (++depth > MAX_JSON_DEPTH) {
        throw new Error(`its JSON is nested more than ${MAX_JSON_DEPTH} deep`);
      }
      key = "";
    }
    if (values > MAX_JSON_VALUES) throw new Error("it holds too many lines or values to be read");
  }
  keepUntil(bytes.length);
  return Buffer.concat(kept).toString();
}
