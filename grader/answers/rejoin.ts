// A cell that was split in the middle of a class or function leaves pieces that cannot run alone.
import { MAX_ANSWER_CHARS } from "../intake/limits";
import type { Cell } from "../submission";
import { MARKER, markedIds } from "./marks";
import { parseTolerantly, resetParser } from "./parse";

const MAX_PIECES = 20;
const NOT_CODE = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|'[^'\n]*'/g;

function bracesLeftOpen(source: string): number {
  let open = 0;
  for (const character of source.replace(NOT_CODE, "")) {
    if (character === "{") open++;
    else if (character === "}") open--;
  }
  return open;
}

/** The cells from `first` on that close its braces, if together they parse better than it alone. */
function piecesFrom(cells: Cell[], first: number, openIn: (index: number) => number): number[] {
  const pieces = [first];
  let open = openIn(first);
  const end = Math.min(cells.length, first + MAX_PIECES);
  for (let next = first + 1; open > 0 && next < end; next++) {
    if (cells[next].type !== cells[first].type) continue;
    if (cells[next].source.search(MARKER) >= 0) break;
    pieces.push(next);
    open += openIn(next);
  }
  if (open !== 0 || pieces.length === 1 || textOf(cells, pieces).length > MAX_ANSWER_CHARS)
    return [];
  const faultsIn = (some: number[]): number => parseTolerantly(textOf(cells, some)).broken.length;
  return faultsIn(pieces) < faultsIn([first]) ? pieces : [];
}

function textOf(cells: Cell[], pieces: number[]): string {
  return pieces
    .map((index) => cells[index].source.replace(/\r\n?/g, "\n").replace(/\n$/, ""))
    .join("\n");
}

export interface WholeCell extends Cell {
  /** The place of the last cell that was joined to this one. */
  joinedUntil?: number;
}

/** The same number of cells, so that each keeps its place: the later pieces are left empty. */
export function rejoin(original: Cell[]): WholeCell[] {
  const cells: WholeCell[] = [...original];
  const counts: number[] = [];
  const openIn = (index: number): number => (counts[index] ??= bracesLeftOpen(cells[index].source));
  for (let first = 0; first < cells.length; first++) {
    if (cells[first].type !== "code" && markedIds(cells[first]).length === 0) continue;
    let pieces: number[];
    try {
      pieces = piecesFrom(cells, first, openIn);
    } catch (error) {
      // Code that is nested too deeply to parse is reported when its cell is read.
      if ((error as Error).name !== "RangeError") throw error;
      resetParser();
      continue;
    }
    if (pieces.length === 0) continue;
    const whole = { ...cells[first], source: textOf(cells, pieces), joinedUntil: pieces.at(-1) };
    for (const index of pieces) [cells[index], counts[index]] = [{ type: "raw", source: "" }, 0];
    cells[first] = whole;
  }
  return cells;
}
