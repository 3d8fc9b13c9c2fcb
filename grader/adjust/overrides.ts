// The file of marks and comments that the instructor edits. racelab only ever reads it.
import type { Assignment } from "../assignment";
import { parseNumber } from "../assignment/numbers";
import { inField } from "../assignment/validate";
import { causeOf, InputError } from "../errors";
import { columnOf, readTable } from "../intake/table";
import { addPoints } from "../marks";
import type { Directory } from "./directory";

export const LATE = "late";
export const OVERALL = "overall";
export const OVERRIDE_COLUMNS = ["student", "item", "score", "comment", "private_note"];

export interface Override {
  line: number;
  score?: number;
  /** Under `late`: how late it really was, for the policy to price. */
  days?: number;
  comment?: string;
  privateNote?: string;
}

/** One student's, by item: an exercise, a question, `late` or `overall`. */
export type StudentOverrides = Map<string, Override>;

export interface Overrides {
  byStudent: Map<string, StudentOverrides>;
  /** Rows that could not be applied, and guesses. */
  warnings: string[];
}

const HEADINGS = {
  student: ["student", "student id", "username", "login", "email", "id", "name"],
  item: ["item", "exercise", "question"],
  score: ["score", "points", "mark", "marks", "grade"],
  comment: ["comment", "comments", "feedback"],
  privateNote: ["private note", "note", "notes"],
  /** Without this column, the file is of version 1. */
  formatVersion: ["format version"],
};

type Cells = Record<keyof typeof HEADINGS, string>;

function maximaOf({ exercises, questions }: Assignment): Map<string, number> {
  return new Map([
    ...exercises.map(({ id, checks }) => [id, addPoints(checks.map((c) => c.points))] as const),
    ...questions.map(({ id, points }) => [id, points] as const),
    [LATE, Infinity],
    [OVERALL, Infinity],
  ]);
}

function parseScore(text: string, item: string, most: number): Pick<Override, "score" | "days"> {
  if (text === "") return {};
  const days = item === LATE ? /^(\d+)\s*days?$/i.exec(text)?.[1] : undefined;
  if (days) return { days: Number(days) };
  const score = /^[+\-\u2212]/.test(text) ? undefined : parseNumber(text);
  if (score === undefined || score > 1e6) {
    const wanted =
      item === LATE ? `the points to take off, or "2 days"` : "the mark itself, like 7.5";
    throw new Error(`the score "${text}" is not a plain number. Write ${wanted}`);
  }
  if (score <= most) return { score };
  throw new Error(`${text} is more than the ${most} points of ${item}. For a bonus, set "overall"`);
}

/** Two rows for one item may split the score and the comment between them, but may not differ. */
function merged(first: Override | undefined, second: Override): Override {
  const filled = Object.entries(second).filter(([, value]) => value !== undefined);
  for (const [field, value] of filled) {
    const earlier = first?.[field as keyof Override];
    if (earlier !== undefined && earlier !== value && !["line", "privateNote"].includes(field)) {
      throw new Error(`line ${first?.line} has another ${field} for the same student and item`);
    }
  }
  const both = { ...first, ...Object.fromEntries(filled) } as Override;
  if (both.days === undefined || both.score === undefined) return both;
  throw new Error(`line ${first?.line} has another score for the same student and item`);
}

async function readRows(
  file: string,
): Promise<{ rows: (Cells & { line: number })[]; warnings: string[] }> {
  const has = (cells: string[], field: keyof Cells): boolean =>
    columnOf(cells, ...HEADINGS[field]) >= 0;
  const { header, rows, warnings } = await readTable(file, {
    name: "overrides",
    isHeader: (cells) => has(cells, "student") && has(cells, "item") && has(cells, "score"),
    needs: "the columns student, item and score",
  });
  const columns = Object.entries(HEADINGS).map(([field, headings]) => ({
    field,
    at: columnOf(header, ...headings),
  }));
  const ignored = header.filter(
    (_, at) => !columns.some((column) => column.at === at) && rows.some(({ cells }) => cells[at]),
  );
  if (ignored.length > 0)
    warnings.push(`${file}: not read are the columns "${ignored.join('", "')}".`);
  const cellsOf = (cells: string[]): Cells =>
    Object.fromEntries(columns.map(({ field, at }) => [field, cells[at] ?? ""])) as Cells;
  return { rows: rows.map(({ line, cells }) => ({ line, ...cellsOf(cells) })), warnings };
}

/** `otherExercises` exist, but are not being graded: their rows are listed, and are no error. */
export async function readOverrides(
  file: string,
  assignment: Assignment,
  directory: Directory,
  otherExercises: string[] = [],
): Promise<Overrides> {
  const { rows, warnings } = await readRows(file);
  const maxima = maximaOf(assignment);
  const byStudent = new Map<string, StudentOverrides>();

  const add = ({ line, ...cells }: Cells & { line: number }): void => {
    const skip = (cause: string): void =>
      void warnings.push(`${file}, line ${line} was not applied: ${cause}.`);
    if (!["", "1"].includes(cells.formatVersion)) {
      throw new Error(
        `its format_version is ${cells.formatVersion}, and this racelab reads only 1`,
      );
    }
    const item = cells.item.toLowerCase();
    const most = maxima.get(item);
    if (most === undefined) {
      if (otherExercises.includes(item)) return skip(`${item} is not being graded`);
      throw new Error(`"${cells.item}" is no item. The items are ${[...maxima.keys()].join(", ")}`);
    }
    if (cells.student === "") throw new Error("it names no student");
    if (/^\d+,\d+$/.test(`${cells.score},${cells.comment}`)) {
      const { score, comment } = cells;
      throw new Error(
        `the score ${score} with the comment "${comment}" may mean ${score}.${comment}`,
      );
    }
    const override = {
      line,
      ...parseScore(cells.score, item, most),
      comment: cells.comment || undefined,
      privateNote: cells.privateNote || undefined,
    };
    const student = directory.find(cells.student);
    if (student === undefined) return skip(`there is no student "${cells.student}"`);
    const own = byStudent.get(student) ?? new Map<string, Override>();
    byStudent.set(student, own.set(item, merged(own.get(item), override)));
  };

  try {
    for (const row of rows) {
      if (row.score || row.comment) inField(`line ${row.line}`, () => add(row));
    }
  } catch (error) {
    throw new InputError(`Cannot use the overrides ${file}: ${causeOf(error)}.`);
  }
  return { byStudent, warnings };
}
