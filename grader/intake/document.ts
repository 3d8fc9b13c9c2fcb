import { readFile, stat } from "node:fs/promises";
import path from "node:path";
import { causeOf, InputError } from "../errors";
import type { Cell, Document } from "../submission";
import { MAX_CODE_CHARS, refuseIfTooLarge } from "./limits";
import { decodeText } from "./text";

type Json = Record<string, unknown>;

function isObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null;
}

export function isDocumentName(name: string): boolean {
  return /\.(ipynb|ts)$/i.test(name);
}

function readNotebookCell(cell: unknown, index: number): Cell {
  if (!isObject(cell)) throw new Error(`cell ${index + 1} is damaged`);
  // nbformat 3 calls a code cell's source `input`.
  const pieces = [cell.source ?? cell.input ?? ""].flat();
  if (pieces.some((piece) => typeof piece !== "string")) {
    throw new Error(`the source of cell ${index + 1} is not text`);
  }
  const type = cell.cell_type === "code" || cell.cell_type === "markdown" ? cell.cell_type : "raw";
  return { type, source: pieces.join(""), metadata: cell.metadata };
}

/** Takes the cells' sources and metadata. Saved outputs are never believed, and so never kept. */
function readNotebook(text: string): Cell[] {
  if (text.trim() === "") throw new Error("it is empty");
  let notebook: unknown;
  try {
    notebook = JSON.parse(text);
  } catch {
    throw new Error(
      text.trimStart().startsWith("{")
        ? "it is cut short or damaged (it is not valid JSON)"
        : "it is not a Jupyter notebook (it is not JSON)",
    );
  }
  const sheets =
    isObject(notebook) && Array.isArray(notebook.worksheets) ? notebook.worksheets : [notebook];
  return sheets
    .flatMap((sheet): unknown[] => {
      if (isObject(sheet) && Array.isArray(sheet.cells)) return sheet.cells;
      throw new Error("it is not a Jupyter notebook (it has no cells)");
    })
    .map(readNotebookCell);
}

/** Throws an error whose message is the cause, in words that fit after the file's name. */
export function parseDocument(name: string, bytes: Buffer): Document {
  if (bytes.toString("latin1", 0, 5) === "%PDF-") throw new Error("it is a PDF export");
  const text = decodeText(bytes);
  if (/^\s*<(!doctype html|html)/i.test(text)) throw new Error("it is an HTML export");
  // No program starts like this, so it is a notebook under the wrong extension.
  const isNotebook = /\.ipynb$/i.test(name) || /^\s*\{\s*"(cells|metadata|nbformat)"/.test(text);
  const cells: Cell[] = isNotebook ? readNotebook(text) : [{ type: "code", source: text }];
  const code = cells.filter(({ type }) => type === "code");
  if (code.reduce((sum, { source }) => sum + source.length, 0) > MAX_CODE_CHARS) {
    throw new Error(`it holds more than ${MAX_CODE_CHARS} characters of code`);
  }
  return { name, cells };
}

export async function readLimited(file: string): Promise<Buffer> {
  const stats = await stat(file);
  if (!stats.isFile()) throw new Error(`it is ${stats.isDirectory() ? "a folder" : "not a file"}`);
  refuseIfTooLarge(stats.size);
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
