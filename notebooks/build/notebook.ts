import { createHash } from "node:crypto";
import type { Check, Exercise } from "../../exercises/exercise";
import { stripProse } from "../../exercises/solution-markers";
import { END_MARKER } from "../../grader/answers/written";
import type { Question } from "../../grader/assignment";
import { addPoints } from "../../grader/marks";
import { KERNEL } from "../kernelspec";
import { answerCellId, markedExercise, markerLine } from "../marker";
import { answerCell, exampleCell, lockedCell, questionCell, textCell } from "./cells";
import type { Cell } from "./cells";
import { splitMarkdown } from "./outline";
import type { Part } from "./outline";

/** The version of what racelab puts in a notebook: `metadata.racelab`, markers and cell ids. */
const FORMAT_VERSION = 1;

const HOW_TO_WORK = `Run a cell with **Shift+Enter**. Write each answer in the cell that starts with \
\`// @answer\`, and leave that line in place. Run that cell, then the \`check\` cell under it. You \
need not save before a check, but **save before you hand this notebook in**. A check names lines of \
your cell: turn on line numbers in the View menu to see them.

This notebook needs the kernel **${KERNEL.display_name}**. If the next cell cannot find \
\`"racelab"\`, run \`racelab lab\` in a terminal, and pick that kernel under Kernel → Change Kernel.`;

const HANDING_IN = `## Before you hand in

Choose Kernel → Restart and Run All, so that what is checked is exactly what the notebook now says. \
The next cell sums up your answers. Then save. Marking may also use checks that you cannot run here.`;

/** What a notebook may draw on. */
export interface Material {
  exercises: Exercise[];
  questions: Question[];
}

/** A notebook before the cells that all of them end with. */
export interface Draft {
  name: string;
  title: string;
  cells: Cell[];
  /** The ids of those that it holds, in order. */
  exercises: string[];
  questions: string[];
}

export function startDraft(name: string, title: string, opening: Cell): Draft {
  const setup = lockedCell("setup", 'import { check } from "racelab";');
  const cells = [opening, textCell("how-to-work", HOW_TO_WORK), setup];
  return { name, title, cells, exercises: [], questions: [] };
}

export function addExercise(draft: Draft, exercise: Exercise): void {
  draft.cells.push(...exerciseCells(exercise, place(draft.exercises, exercise.id, "exercise")));
}

export function addQuestion(draft: Draft, { id, title, prompt = "", points }: Question): void {
  const heading = `## Question ${place(draft.questions, id, "question")}: ${title}`;
  const size = `_${inPoints(points)}, marked by hand. Double-click the next cell to write in it._`;
  const text = [heading, size, stripProse(prompt)].join("\n\n").trimEnd();
  draft.cells.push(textCell(`${id}-text-1`, text), questionCell(id, points));
}

/** Records that a notebook holds an exercise or question, and gives its number there. */
export function place(included: string[], id: string, kind: string): number {
  if (included.includes(id)) throw new Error(`the ${kind} "${id}" appears twice`);
  return included.push(id);
}

export function draftFromOutline(name: string, outline: string, material: Material): Draft {
  const [opening, ...parts] = splitMarkdown(stripProse(outline));
  const title = opening?.type === "text" ? /^# +(.+)/.exec(opening.text)?.[1] : undefined;
  if (opening?.type !== "text" || title === undefined) {
    throw new Error('an outline starts with its title, as "# Title"');
  }
  const draft = startDraft(name, title, textCell("title", opening.text));
  const ids = new CellIds("intro");
  for (const part of parts) {
    if (!("id" in part)) draft.cells.push(proseCell(part, ids));
    else if (part.type === "exercise") addExercise(draft, find(part, material.exercises));
    else addQuestion(draft, find(part, material.questions));
  }
  return draft;
}

/** The text of the `.ipynb` file for one outline. */
export function buildNotebook(name: string, outline: string, exercises: Exercise[]): string {
  return finishNotebook(draftFromOutline(name, outline, { exercises, questions: [] }));
}

/** Students add cells under a written answer, so text that follows one must say that it is none. */
function fenceOffAnswer(cell: Cell, index: number, cells: Cell[]): Cell {
  const followsAnswer = cells[index - 1]?.id.endsWith("-question");
  if (!followsAnswer || cell.cell_type === "code" || /^##? /.test(cell.source[0])) return cell;
  return { ...cell, source: [`${END_MARKER}\n`, "\n", ...cell.source] };
}

export function finishNotebook(draft: Draft): string {
  const { name, title, exercises: included, questions } = draft;
  const closing = [textCell("handing-in", HANDING_IN), lockedCell("summary", "await check();")];
  const cells = [...draft.cells.map(fenceOffAnswer), ...closing];
  checkIds(cells);

  const edition = createHash("sha256").update(JSON.stringify(cells)).digest("hex").slice(0, 12);
  const metadata = {
    kernelspec: { display_name: KERNEL.display_name, language: KERNEL.language, name: KERNEL.name },
    language_info: {
      codemirror_mode: { mode: "typescript", name: "javascript", typescript: true },
      file_extension: ".ts",
      mimetype: "text/typescript",
      name: "typescript",
    },
    racelab: {
      edition,
      exercises: included,
      formatVersion: FORMAT_VERSION,
      notebook: name,
      ...(questions.length > 0 && { questions }),
    },
    title,
  };
  return `${JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 5 }, null, 1)}\n`;
}

function find<T extends { id: string }>({ type, id }: { type: string; id: string }, known: T[]): T {
  const found = known.find((candidate) => candidate.id === id);
  if (found) return found;
  const others = known.length > 0 ? `, only ${known.map((other) => other.id).join(", ")}` : "";
  throw new Error(`there is no ${type} "${id}"${others}`);
}

function pointsOf(checks: Check[]): number {
  return addPoints(checks.map((check) => check.points));
}

function inPoints(points: number): string {
  return `${points} point${points === 1 ? "" : "s"}`;
}

/** The answer cell, and the cell that checks it. */
export function workCells({ id, checks, starter: text }: Exercise): Cell[] {
  const starter = text.trimEnd();
  const marked = markedExercise(starter) === id ? starter : `${markerLine(id)}\n${starter}`;
  return [
    answerCell(answerCellId(id), marked, id, pointsOf(checks)),
    lockedCell(`${id}-check`, `await check("${id}");`),
  ];
}

function exerciseCells(exercise: Exercise, position: number): Cell[] {
  const { id, title, hints = [] } = exercise;
  const heading = `## Exercise ${position}: ${title}\n\n_${describeSize(exercise)}_`;
  const ids = new CellIds(id);
  const lesson = splitMarkdown(`${heading}\n\n${stripProse(exercise.lesson)}`).map((part) => {
    if ("id" in part) throw new Error(`the lesson of "${id}" holds another ${part.type}`);
    return proseCell(part, ids);
  });
  return [
    ...lesson,
    ...workCells(exercise),
    ...(hints.length > 0 ? [textCell(`${id}-hints`, hints.map(foldedHint).join("\n\n"))] : []),
  ];
}

function describeSize({ checks, minutes }: Exercise): string {
  const heldBack = pointsOf(checks.filter((check) => check.heldBack));
  const worth = inPoints(pointsOf(checks));
  const share = heldBack > 0 ? `, ${heldBack} of them for checks that run only in marking` : "";
  return `${minutes === undefined ? "" : `About ${minutes} minutes. `}${worth}${share}.`;
}

function foldedHint(hint: string, index: number): string {
  return `<details><summary>Hint ${index + 1} (click to open)</summary>\n\n${hint}\n\n</details>`;
}

function proseCell(part: Exclude<Part, { id: string }>, ids: CellIds): Cell {
  return part.type === "text"
    ? textCell(ids.next("text"), part.text)
    : exampleCell(ids.next("example"), part.code);
}

/** Numbers the cells of one author's text apart from all others, whose ids its edits then spare. */
class CellIds {
  private readonly counts = { text: 0, example: 0 };

  constructor(private readonly prefix: string) {}

  next(kind: "text" | "example"): string {
    return `${this.prefix}-${kind}-${++this.counts[kind]}`;
  }
}

function checkIds(cells: Cell[]): void {
  const seen = new Set<string>();
  for (const { id } of cells) {
    if (!/^[\w-]{1,64}$/.test(id)) throw new Error(`"${id}" is too long or odd for a cell id`);
    if (seen.has(id)) throw new Error(`two cells would have the id "${id}"`);
    seen.add(id);
  }
}
