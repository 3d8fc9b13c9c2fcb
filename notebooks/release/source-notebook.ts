// Turns an instructor's own notebook, written as for nbgrader, into the students' version.
import type { Exercise } from "../../exercises/exercise";
import { stripCode, stripProse } from "../../exercises/solution-markers";
import { AnswerFinder } from "../../grader/answers/find";
import { WRITTEN_STUB } from "../../grader/answers/written";
import { causeOf } from "../../grader/errors";
import { exampleCell, lockedCell, questionCell, textCell, type Cell } from "../build/cells";
import { place, startDraft, workCells, type Draft, type Material } from "../build/notebook";
import { markedExercise } from "../marker";

interface SourceCell {
  cell_type?: string;
  source?: string | string[];
  attachments?: object;
  metadata?: {
    nbgrader?: { solution?: boolean; grade?: boolean; locked?: boolean; grade_id?: string };
  };
}

/** The release makes its own. */
const CHECK_CALL = /^\s*await check\((["'][\w-]*["'])?\);?\s*$/;

function cellsOf(json: string): SourceCell[] {
  let cells: unknown;
  try {
    cells = (JSON.parse(json) as { cells?: unknown }).cells;
  } catch {
    throw new Error("it is not valid JSON");
  }
  if (Array.isArray(cells)) return cells as SourceCell[];
  throw new Error("it is not a notebook in nbformat 4. Open it in Jupyter and save it");
}

function statusIn(source: string, exercise: Exercise): string {
  return new AnswerFinder([{ name: "", cells: [{ type: "code", source }] }]).find(exercise).status;
}

class Conversion {
  constructor(
    readonly draft: Draft,
    private readonly material: Material,
    private readonly warn: (warning: string) => void,
  ) {}

  /** Outputs and all other metadata are left behind, as either may give a solution away. */
  convert(cell: SourceCell, number: number): Cell[] {
    const source = [cell.source ?? ""].flat().join("").replace(/\r\n?/g, "\n");
    const { solution, grade, locked, grade_id: id } = cell.metadata?.nbgrader ?? {};
    if (cell.cell_type !== "code") {
      if (solution) return [this.question(id)];
      const text = textCell(`source-text-${number}`, stripProse(source, [WRITTEN_STUB]));
      // A picture that only the solution showed goes with it.
      const shown = Object.entries(cell.attachments ?? {}).filter(([name]) =>
        [name, encodeURI(name)].some((link) => text.source.join("").includes(link)),
      );
      return [{ ...(shown.length > 0 && { attachments: Object.fromEntries(shown) }), ...text }];
    }
    if (CHECK_CALL.test(source)) return [];
    const stripped = stripCode(source);
    const isWhole = solution === true && !source.includes("BEGIN SOLUTION");
    const answered = this.material.exercises.filter(
      (exercise) =>
        markedExercise(source) === exercise.id || statusIn(source, exercise) !== "absent",
    );
    if (answered.length > 0) {
      return answered.flatMap((exercise) =>
        this.answer(exercise, isWhole ? undefined : stripped, number),
      );
    }
    if (solution || grade)
      this.warn(`cell ${number} is no exercise's answer, so racelab will not mark it`);
    const code = isWhole ? "// YOUR CODE HERE" : stripped;
    const make = !solution && (grade || locked) ? lockedCell : exampleCell;
    return [make(`source-example-${number}`, code)];
  }

  /** Grading knows an untouched answer by the exercise's own starter, so that is what goes out. */
  private answer(exercise: Exercise, stripped: string | undefined, number: number): Cell[] {
    place(this.draft.exercises, exercise.id, "exercise");
    if (stripped !== undefined && statusIn(stripped, exercise) !== "untouched") {
      this.warn(
        `cell ${number} differs from the starter.ts of ${exercise.id}, which was released in its place. ` +
          "To hand out this cell, copy it there, markers and all",
      );
    }
    return workCells(exercise);
  }

  private question(id = ""): Cell {
    const spelt = id.toLowerCase().replaceAll("_", "-");
    const question = this.material.questions.find((candidate) => candidate.id === spelt);
    if (!question) throw new Error(`the assignment has no question with the id "${spelt}"`);
    place(this.draft.questions, question.id, "question");
    return questionCell(question.id, question.points);
  }
}

export function draftFromNotebook(
  name: string,
  json: string,
  material: Material,
  warn: (warning: string) => void,
): Draft {
  const conversion = new Conversion(
    startDraft(name, name, textCell("title", `# ${name}`)),
    material,
    warn,
  );
  const cells = cellsOf(json).flatMap((cell, index) => {
    try {
      return conversion.convert(cell, index + 1);
    } catch (error) {
      throw new Error(`cell ${index + 1}: ${causeOf(error)}`, { cause: error });
    }
  });
  const { draft } = conversion;
  const title = cells[0]?.cell_type === "markdown" && /^# +(.+)/.exec(cells[0].source[0])?.[1];
  if (title) [draft.title, draft.cells[0]] = [title, cells.shift() as Cell];
  draft.cells.push(...cells);
  return draft;
}
