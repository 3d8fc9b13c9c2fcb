import { readdirSync, readFileSync } from "node:fs";

/** A fault in an exercise's folder. The message starts with the file. */
export class ExerciseError extends Error {
  override readonly name = "ExerciseError";

  constructor(
    readonly file: string,
    problem: string,
  ) {
    super(`${file}: ${problem}`);
  }
}

/** Reads UTF-8, or UTF-16 with a byte-order mark, and makes every line end in `\n`. */
export function readText(file: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw unreadable(file, error);
  }
  let text: string;
  try {
    text = new TextDecoder(markedEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new ExerciseError(file, "is not UTF-8 text. Save it as UTF-8.");
  }
  if (text.includes("\0")) throw new ExerciseError(file, "is not UTF-8 text. Save it as UTF-8.");
  return text.replace(/\r\n?/g, "\n");
}

/** The names in a folder, less the hidden ones, in the same order on every machine. */
export function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith("."))
      .sort();
  } catch (error) {
    throw unreadable(folder, error);
  }
}

function markedEncoding(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return "utf-8";
}

function unreadable(path: string, error: unknown): ExerciseError {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === "ENOENT") return new ExerciseError(path, "does not exist.");
  if (code === "ENOTDIR") return new ExerciseError(path, "is not a folder.");
  return new ExerciseError(path, `cannot be read (${code ?? message}).`);
}
