// Reads CSV as spreadsheets and people save it.
import { parse } from "csv-parse/sync";
import { causeOf, InputError } from "../errors";
import { readLimited } from "./document";
import { MAX_TABLE_BYTES } from "./limits";
import { codePageWarning, decode } from "./text";

export interface Row {
  /** Where the row starts in the file, from 1. */
  line: number;
  /** Trimmed, and as many as the header has. */
  cells: string[];
}

export interface Table {
  header: string[];
  /** Those under the header, less the empty ones and repeats of the header. */
  rows: Row[];
  delimiter: string;
  /** What was guessed, for the user to check. */
  warnings: string[];
}

export interface TableKind {
  /** As in "Cannot use the roster class.csv". */
  name: string;
  /** Tells the header from a title above it. Use `columnOf`. */
  isHeader: (cells: string[]) => boolean;
  /** As in "no row is a header with a student column". */
  needs: string;
}

const DELIMITERS = [",", ";", "\t", "|"];
/** How .xlsx, .ods and .xls files start. */
const SPREADSHEET_SIGNATURES = ["504b0304", "d0cf11e0"];
const MAX_ROWS_ABOVE_HEADER = 50;

function headingKey(heading: string): string {
  return heading
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** The column with the first of these headings, whatever its case, accents and spacing; or -1. */
export function columnOf(header: string[], ...headings: string[]): number {
  const keys = header.map(headingKey);
  return headings.map((heading) => keys.indexOf(headingKey(heading))).find((at) => at >= 0) ?? -1;
}

function cleanCell(cell: string): string {
  // ="007" is how a sheet keeps leading zeros.
  return cell
    .replace(/[\u200b\ufeff]/g, "")
    .trim()
    .replace(/^="(.*)"$/s, "$1")
    .normalize();
}

function splitRows(text: string, delimiter: string, limit?: number): Row[] {
  const rows: Row[] = [];
  let line = 1;
  // csv-parse takes a quote for text if a space comes before it, unless it trims.
  const options = { delimiter, relax_column_count: true, relax_quotes: true, ltrim: true };
  const add = (cells: string[], { lines }: { lines: number }): null => {
    rows.push({ line, cells: cells.map(cleanCell) });
    line = lines + 1;
    return null;
  };
  try {
    parse(text, { ...options, record_delimiter: "\n", to: limit, on_record: add });
  } catch (error) {
    const isOpen = (error as { code?: string }).code === "CSV_QUOTE_NOT_CLOSED";
    if (limit === undefined) throw isOpen ? new Error(`line ${line} leaves a quote open`) : error;
  }
  return rows;
}

/** A title may hold a heading's word, and so may a row. The header is as wide as the rows under it. */
function headerAmong(rows: Row[], kind: TableKind): Row | undefined {
  const candidates = rows.filter(({ cells }) => kind.isHeader(cells));
  const coversRows = (header: Row): boolean => {
    const widths = rows
      .filter(({ line }) => line > header.line)
      .map(filled)
      .filter(Boolean);
    return widths.filter((width) => width <= filled(header)).length * 2 > widths.length;
  };
  return candidates.find(coversRows) ?? candidates[0];
}

/** The header, under the delimiter that gives it the most columns. */
function findHeader(text: string, kind: TableKind): { header: Row; delimiter: string } {
  const head = text.split("\n", MAX_ROWS_ABOVE_HEADER).join("\n");
  const [best] = DELIMITERS.flatMap((delimiter) => {
    const header = headerAmong(splitRows(head, delimiter, MAX_ROWS_ABOVE_HEADER), kind);
    return header ? [{ header, delimiter }] : [];
  }).sort((a, b) => filled(b.header) - filled(a.header));
  if (best) return best;
  const first = head.trim().split("\n")[0].slice(0, 80);
  throw new Error(`no row is a header with ${kind.needs} (the first is "${first}")`);
}

function filled({ cells }: Row): number {
  return cells.filter((cell) => cell !== "").length;
}

function parseTable(file: string, bytes: Buffer, kind: TableKind): Table {
  if (SPREADSHEET_SIGNATURES.includes(bytes.toString("hex", 0, 4))) {
    throw new Error("it is a spreadsheet. Save it as CSV UTF-8");
  }
  const decoded = decode(bytes);
  // A table that was copied from a chat or a web page may still have its fence.
  const text = decoded.text.replace(/\r\r?\n?/g, "\n").replace(/^```\w*$/gm, "");
  if (text.trim() === "") throw new Error("it is empty");
  const { header, delimiter } = findHeader(text, kind);
  const width = header.cells.findLastIndex((cell) => cell !== "") + 1;
  const headings = header.cells.slice(0, width);
  const rows = splitRows(text, delimiter)
    .filter((row) => row.line > header.line && filled(row) > 0)
    .map(({ line, cells }) => {
      if (cells.slice(header.cells.length).some((cell) => cell !== "")) {
        throw new Error(
          `line ${line} has more cells than the header. ` +
            `Put quotes around a cell that holds ${JSON.stringify(delimiter)}`,
        );
      }
      return { line, cells: headings.map((_, index) => cells[index] ?? "") };
    })
    .filter(({ cells }) => cells.some((cell, index) => cell !== headings[index]));
  const warning = codePageWarning(file, decoded);
  return { header: headings, rows, delimiter, warnings: warning ? [warning] : [] };
}

/** Throws an `InputError` that names the file and the cause. */
export async function readTable(file: string, kind: TableKind): Promise<Table> {
  try {
    return parseTable(file, await readLimited(file, MAX_TABLE_BYTES), kind);
  } catch (error) {
    throw new InputError(`Cannot use the ${kind.name} ${file}: ${causeOf(error)}.`);
  }
}
