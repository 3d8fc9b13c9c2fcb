import { readFile, stat } from "node:fs/promises";
import path from "node:path";
import { causeOf, InputError } from "../errors";
import type { Cell, Document } from "../submission";
import { MAX_CELLS, MAX_CODE_CHARS, refuseIfTooLarge } from "./limits";
import { skim } from "./skim";
import { decodeText, isPlainUtf8 } from "./text";

type Json = Record<string, unknown>;

/** Browsers and mail programs add `.txt` or `.json` to what they do not know. */
const DOCUMENT_NAME = /\.(ipynb|ts)(\.txt|\.json)?$/i;

const HEAD_BYTES = 4096;

/** A picture pasted into Markdown. */
const EMBEDDED_DATA = /(data:[\w/+.-]{1,50};base64,)[\w+/=]{1000}[\w+/=]*/g;

function isObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null;
}

export function isDocumentName(name: string): boolean {
  return DOCUMENT_NAME.test(name);
}

/** What a cell is for, by racelab's metadata, or else by the ids that it was released with. */
function roleOf({ metadata, id }: Json): Json {
  const { racelab, nbgrader } = isObject(metadata) ? metadata : ({} as Json);
  const ids = [isObject(nbgrader) && nbgrader.grade_id, id];
  for (const role of ["answer", "question"]) {
    const stated = isObject(racelab) && racelab[role];
    if (typeof stated === "string") return { [role]: stated };
  }
  for (const text of ids.filter((candidate) => typeof candidate === "string")) {
    const [, item, role] = /^([\w-]{1,64})-(answer|question)$/.exec(text) ?? [];
    if (role) return { [role]: item };
    if (/-text-\d+$/.test(text)) return { lesson: true };
  }
  return {};
}

function readNotebookCell(cell: unknown, index: number): Cell {
  if (!isObject(cell)) throw new Error(`cell ${index + 1} is damaged`);
  // nbformat 3 calls a code cell's source `input`.
  const pieces = [cell.source ?? cell.input ?? ""].flat();
  if (pieces.some((piece) => typeof piece !== "string")) {
    throw new Error(`the source of cell ${index + 1} is not text`);
  }
  const type = cell.cell_type === "code" || cell.cell_type === "markdown" ? cell.cell_type : "raw";
  const text = pieces.join("");
  const source = type === "code" ? text : text.replace(EMBEDDED_DATA, "$1");
  return { type, source, metadata: { racelab: roleOf(cell) } };
}

/** Takes the cells' sources and roles. Saved outputs are never believed, and so never kept. */
function readNotebook(bytes: Buffer, head: string): Cell[] {
  if (head.trim() === "" && bytes.length < HEAD_BYTES) throw new Error("it is empty");
  if (!/^\s*([{[]|null\s*$|$)/.test(head)) {
    throw new Error("it is not a Jupyter notebook (it is not JSON)");
  }
  const json = skim(bytes).replace(/^\ufeff+/, "");
  let notebook: unknown;
  try {
    notebook = JSON.parse(json.endsWith("\x1a") ? json.slice(0, -1) : json);
  } catch {
    throw new Error(
      /^<<<<<<< /m.test(json)
        ? "it holds an unresolved merge conflict"
        : "it is cut short or damaged (it is not valid JSON)",
    );
  }
  const sheets =
    isObject(notebook) && Array.isArray(notebook.worksheets) ? notebook.worksheets : [notebook];
  const cells = sheets.flatMap((sheet): unknown[] => {
    if (isObject(sheet) && Array.isArray(sheet.cells)) return sheet.cells;
    throw new Error("it is not a Jupyter notebook (it has no cells)");
  });
  if (cells.length > MAX_CELLS) throw new Error(`it has more than ${MAX_CELLS} cells`);
  return cells.map(readNotebookCell);
}

/** Throws an error whose message is the cause, in words that fit after the file's name. */
export function parseDocument(name: string, bytes: Buffer): Document {
  if (bytes.toString("latin1", 0, 5) === "%PDF-") throw new Error("it is a PDF export");
  const utf8 = isPlainUtf8(bytes) ? bytes : Buffer.from(decodeText(bytes));
  const head = decodeText(Buffer.from(utf8.toString("utf8", 0, HEAD_BYTES)));
  if (/^\s*<(!doctype html|html)/i.test(head)) throw new Error("it is an HTML export");
  if (head.startsWith("{\\rtf")) throw new Error("it is a word processor's file (RTF)");

  // No program starts like this, so it is a notebook under the wrong extension.
  const isJson = /^\s*\{\s*"(cells|metadata|nbformat|nbformat_minor|worksheets)"/.test(head);
  const tooLong = new Error(`it holds more than ${MAX_CODE_CHARS} characters of code`);
  if (!isJson && DOCUMENT_NAME.exec(name)?.[1].toLowerCase() !== "ipynb") {
    if (utf8.length > 4 * MAX_CODE_CHARS) throw tooLong;
    const source = decodeText(utf8);
    if (source.length > MAX_CODE_CHARS) throw tooLong;
    return { name, cells: [{ type: "code", source }] };
  }
  const cells = readNotebook(utf8, head);
  if (lengthOf(cells.filter(({ type }) => type === "code")) > MAX_CODE_CHARS) throw tooLong;
  return { name, cells };
}

export function lengthOf(cells: Cell[]): number {
  return cells.reduce((sum, { source }) => sum + source.length, 0);
}

export async function readLimited(file: string, limit?: number): Promise<Buffer> {
  const stats = await stat(file);
  if (!stats.isFile()) throw new Error(`it is ${stats.isDirectory() ? "a folder" : "not a file"}`);
  refuseIfTooLarge(stats.size, limit);
  return readFile(file);
}

/** Reads a file that is named on the command line. */
export async function readDocument(file: string): Promise<Document> {
  try {
    const bytes = await readLimited(file);
    if (!isDocumentName(file)) throw new Error("it is neither an .ipynb nor a .ts file");
    return parseDocument(path.basename(file), bytes);
  } catch (error) {
    throw new InputError(`Cannot read ${file}: ${causeOf(error)}.`);
  }
}

/** Reads a whole program, for `explore`. */
export async function readProgram(file: string): Promise<{ text: string }> {
  const { name, cells } = await readDocument(file);
  if (/\.ts$/i.test(name) && cells.length === 1) {
    return { text: cells[0].source.replace(/\r\n?/g, "\n") };
  }
  throw new InputError(`${file} is a notebook. A program to explore must be a .ts file.`);
}
