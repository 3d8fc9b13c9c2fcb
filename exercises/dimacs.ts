// DIMACS CNF, the format in which SAT formulas are exchanged.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

/** Literals are DIMACS: `3` is variable 3, and `-3` its negation. */
export interface Formula {
  variables: number;
  clauses: number[][];
}

const HEADER = "`p cnf VARIABLES CLAUSES`";
const QUOTED_LENGTH = 40;

/** Reads a `.cnf` or `.cnf.gz` file. Throws an error that names the file, the line and the cause. */
export function readDimacs(file: string): Formula {
  let text: string;
  try {
    text = decode(readFileSync(file));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const causes: Record<string, string> = {
      ENOENT: `there is no such file (the current folder is ${process.cwd()})`,
      EISDIR: "it is a folder, not a file",
    };
    throw new Error(`${file}: cannot be read: ${causes[code ?? ""] ?? message}.`, { cause: error });
  }
  return parse(text, file);
}

/** Reads a formula from the text of a DIMACS CNF file. */
export function parseDimacs(text: string): Formula {
  return parse(text, "DIMACS text");
}

function decode(stored: Buffer): string {
  const bytes = stored[0] === 0x1f && stored[1] === 0x8b ? gunzipSync(stored) : stored;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  if (bytes.includes(0)) throw new Error("it is not text. Unpack it, or save it as UTF-8");
  // All that counts is ASCII, so a comment in another encoding does no harm.
  return bytes.toString("utf8");
}

function parse(text: string, name: string): Formula {
  let header: { variables: number; count: number } | undefined;
  const clauses: number[][] = [];
  let open: number[] = [];

  for (const [index, raw] of text.split(/\r\n?|\n/).entries()) {
    const fault = (problem: string): Error => new Error(`${name}, line ${index + 1}: ${problem}.`);
    const line = raw.trim();
    if (line === "" || line.startsWith("c")) continue;
    // SATLIB's files end with a line "%" and a stray 0.
    if (line === "%") break;
    if (!header) {
      const [, variables, count] = /^p\s+cnf\s+(\d{1,15})\s+(\d{1,15})$/.exec(line) ?? [];
      if (!count) throw fault(`found ${quote(line)} where the header ${HEADER} must come`);
      header = { variables: Number(variables), count: Number(count) };
      continue;
    }
    if (/^p\s/.test(line)) throw fault("this is a second header, and a file holds one formula");
    for (const word of line.split(/\s+/)) {
      if (!/^[-+]?\d+$/.test(word))
        throw fault(
          `${quote(word)} is not a literal. Write whole numbers with spaces between them`,
        );
      const literal = Number(word);
      if (Math.abs(literal) > header.variables)
        throw fault(`${quote(word)} is beyond the header's ${header.variables} variables`);
      if (literal !== 0) {
        open.push(literal);
      } else {
        clauses.push(open);
        open = [];
      }
    }
  }

  if (!header) throw new Error(`${name}: has no header ${HEADER}.`);
  // A file that was cut short would be another formula, perhaps with another verdict.
  if (open.length > 0)
    throw new Error(`${name}: the last clause does not end with 0. Is the file complete?`);
  if (clauses.length !== header.count) {
    throw new Error(
      `${name}: the header announces ${header.count} clauses, but ${clauses.length} follow. Each must end with one 0.`,
    );
  }
  return { variables: header.variables, clauses };
}

function quote(text: string): string {
  return JSON.stringify(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text);
}
