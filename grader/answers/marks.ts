// How a cell says what it answers. Nothing here needs a parser.
import type { Exercise } from "../../exercises/exercise";
import type { Cell, Document } from "../submission";

export const MARKER = /^[ \t\xa0]*\/\/[ \t\xa0]*@answer[ \t\xa0]+([\w-]+)/gm;

export function idInMetadata({ metadata }: Cell, role: "answer" | "question"): string | undefined {
  const id = (metadata as { racelab?: Record<string, unknown> } | null)?.racelab?.[role];
  return typeof id === "string" ? id : undefined;
}

/** The exercises that a cell says it answers. */
export function markedIds(cell: Cell): string[] {
  const ids = [...cell.source.matchAll(MARKER)].map((match) => match[1]);
  const id = idInMetadata(cell, "answer");
  return ids.length === 0 && id !== undefined ? [id] : ids;
}

/** False if the document cannot hold an answer to the exercise, nor its starter. */
export function mentions(
  { cells }: Document,
  { id, entry }: Pick<Exercise, "id" | "entry">,
): boolean {
  return cells.some((cell) => cell.source.includes(entry) || markedIds(cell).includes(id));
}

/** Whether it was handed out as text to read. */
export function isLesson({ metadata }: Cell): boolean {
  return (metadata as { racelab?: { lesson?: unknown } } | null)?.racelab?.lesson === true;
}
