// Finds the answer to a written question, which a person marks.
import { MAX_ANSWER_CHARS } from "../intake/limits";
import type { Cell, Document } from "../submission";
import { idInMetadata, isLesson, markedIds } from "./marks";

/** nbgrader's words for an empty answer. */
export const WRITTEN_STUB = "YOUR ANSWER HERE";

/** Ends an answer where the text that was handed out goes on without a heading. */
export const END_MARKER = "<!-- @end -->";

/** In a `.ts` file the line stands in a comment. */
const MARKER = /^[ \t]*(?:\/\/[ \t]*)?<!--[ \t]*@question[ \t]+([\w-]+)[ \t]*-->/gm;
const STUB = new RegExp(`^[ \\t]*${WRITTEN_STUB}`, "gm");

export function questionMarker(id: string): string {
  return `<!-- @question ${id} -->`;
}

export interface WrittenAnswer {
  /** Markdown. Empty when the cell is as it was handed out. */
  text: string;
  file: string;
  notes: string[];
}

function isMarked(cell: Cell): boolean {
  return idInMetadata(cell, "question") !== undefined || cell.source.search(MARKER) >= 0;
}

/** What stands under the question's marker, or all of a cell that has its metadata and no marker. */
function sectionsOf(cell: Cell, id: string): string[] {
  const [before, ...rest] = cell.source.replace(/\r\n?/g, "\n").split(MARKER);
  if (rest.length === 0) return idInMetadata(cell, "question") === id ? [before] : [];
  const isComment = cell.type === "code" && /^[ \t]*\/\/[ \t]*<!--/m.test(cell.source);
  return rest.flatMap((word, at) => {
    if (at % 2 === 1 || word !== id) return [];
    const text = rest[at + 1];
    if (isComment)
      return [
        /^.*(\n[ \t]*\/\/(?![ \t]*@answer).*)*/.exec(text)?.[0].replace(/^[ \t]*\/\/ ?/gm, "") ??
          "",
      ];
    // Students type above the marker too, as it is invisible once the cell has run.
    return [rest.length === 2 ? before + text : text];
  });
}

/** The cells that a student added under the answer, up to the next that was handed out. */
function continuation(cells: Cell[], from: number): string[] {
  const isOwn = (cell: Cell): boolean =>
    cell.type !== "code" &&
    !isMarked(cell) &&
    !isLesson(cell) &&
    !cell.source.includes(END_MARKER) &&
    markedIds(cell).length === 0 &&
    !/^\s*##? /.test(cell.source);
  let end = from;
  while (end < cells.length && isOwn(cells[end])) end++;
  return cells.slice(from, end).map(({ source }) => source.replace(/\r\n?/g, "\n"));
}

/** The last one that is filled in counts. Undefined if no cell is marked as this question's. */
export function findWrittenAnswer(documents: Document[], id: string): WrittenAnswer | undefined {
  const found = documents.flatMap(({ name, cells }) =>
    cells.flatMap((cell, index) =>
      sectionsOf(cell, id).map((section) => {
        const text = [section, ...continuation(cells, index + 1)]
          .join("\n\n")
          .replace(STUB, "")
          .trim();
        return { text, file: name, place: `cell ${index + 1} of ${name}` };
      }),
    ),
  );
  const chosen = found.findLast(({ text }) => text !== "") ?? found.at(-1);
  if (!chosen) return undefined;
  const notes: string[] = [];
  const rivals = found.filter(({ text }) => text !== "" && text !== chosen.text).slice(-5);
  if (rivals.length > 0) {
    const places = rivals.map(({ place }) => place).join(" or ");
    notes.push(`The answer in ${chosen.place} counts, as the last, and not the one in ${places}.`);
  }
  if (chosen.text.length > MAX_ANSWER_CHARS) {
    notes.push(`Only the first ${MAX_ANSWER_CHARS} characters of the answer are shown.`);
  }
  return { text: chosen.text.slice(0, MAX_ANSWER_CHARS), file: chosen.file, notes };
}
