import { createHash } from "node:crypto";
import type { Exercise } from "../../exercises/exercise";
import { KERNEL } from "../kernelspec";
import { answerCellId, markedExercise, markerLine } from "../marker";
import { answerCell, exampleCell, lockedCell, textCell } from "./cells";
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

/** The text of the `.ipynb` file for one outline. */
export function buildNotebook(name: string, outline: string, exercises: Exercise[]): string {
  const [opening, ...parts] = splitMarkdown(outline);
  const title = opening?.type === "text" ? /^# +(.+)/.exec(opening.text)?.[1] : undefined;
  if (opening?.type !== "text" || title === undefined) {
    throw new Error('an outline starts with its title, as "# Title"');
  }

  const ids = new CellIds("intro");
  const cells = [
    textCell("title", opening.text),
    textCell("how-to-work", HOW_TO_WORK),
    lockedCell("setup", 'import { check } from "racelab";'),
  ];
  const included: string[] = [];
  for (const part of parts) {
    if (part.type !== "exercise") {
      cells.push(proseCell(part, ids));
      continue;
    }
    if (included.includes(part.id)) throw new Error(`the exercise "${part.id}" appears twice`);
    included.push(part.id);
    cells.push(...exerciseCells(findExercise(part.id, exercises), included.length));
  }
  cells.push(textCell("handing-in", HANDING_IN), lockedCell("summary", "await check();"));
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
    racelab: { edition, exercises: included, formatVersion: FORMAT_VERSION, notebook: name },
    title,
  };
  return `${JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 5 }, null, 1)}\n`;
}

function findExercise(id: string, exercises: Exercise[]): Exercise {
  const exercise = exercises.find((candidate) => candidate.id === id);
  if (exercise) return exercise;
  throw new Error(`there is no exercise "${id}", only ${exercises.map((e) => e.id).join(", ")}`);
}

function exerciseCells(exercise: Exercise, position: number): Cell[] {
  const { id, title, checks, hints = [] } = exercise;
  const points = checks.reduce((sum, check) => sum + check.points, 0);
  const heading = `## Exercise ${position}: ${title}\n\n_${describeSize(exercise, points)}_`;
  const ids = new CellIds(id);
  const lesson = splitMarkdown(`${heading}\n\n${exercise.lesson}`).map((part) => {
    if (part.type === "exercise") throw new Error(`the lesson of "${id}" holds another exercise`);
    return proseCell(part, ids);
  });
  const starter = exercise.starter.trimEnd();
  const marked = markedExercise(starter) === id ? starter : `${markerLine(id)}\n${starter}`;
  return [
    ...lesson,
    answerCell(answerCellId(id), marked, id, points),
    lockedCell(`${id}-check`, `await check("${id}");`),
    ...(hints.length > 0 ? [textCell(`${id}-hints`, hints.map(foldedHint).join("\n\n"))] : []),
  ];
}

function describeSize({ checks, minutes }: Exercise, points: number): string {
  const heldBack = checks.reduce((sum, check) => sum + (check.heldBack ? check.points : 0), 0);
  const worth = `${points} point${points === 1 ? "" : "s"}`;
  const share = heldBack > 0 ? `, ${heldBack} of them for checks that run only in marking` : "";
  return `${minutes === undefined ? "" : `About ${minutes} minutes. `}${worth}${share}.`;
}

function foldedHint(hint: string, index: number): string {
  return `<details><summary>Hint ${index + 1} (click to open)</summary>\n\n${hint}\n\n</details>`;
}

function proseCell(part: Exclude<Part, { type: "exercise" }>, ids: CellIds): Cell {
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
