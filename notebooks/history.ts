// A kernel's history holds every version of every cell. The grader must get the current ones only.
import type { Exercise } from "../exercises/exercise";
import { loadTslab } from "./kernel/tslab";
import { answerCellId, markedExercise } from "./marker";
import type { CellRun } from "./session";

type Target = Pick<Exercise, "id" | "entry">;

/** The cells to grade for one exercise, as near to the notebook on the screen as we can tell. */
export interface LiveCells {
  /** In the order in which they ran. A cell that has an id keeps the place of its first run. */
  cells: CellRun[];
  /** Absent when no cell that has run is marked as the answer or declares its entry. */
  answer?: CellRun;
  /** An earlier run that was marked as the answer, which the unmarked `answer` has displaced. */
  displaced?: CellRun;
}

export function liveCells(runs: CellRun[], { id, entry }: Target): LiveCells {
  const current = currentVersions(runs);
  const marked = current.findLast((run) => exerciseOf(run) === id);
  const declaring = current.findLast((run) => declaredNames(run).has(entry));
  // Without cell ids, a later unmarked cell may be the same cell, with its marker deleted.
  const isDisplaced =
    marked !== undefined &&
    declaring !== undefined &&
    declaring.count > marked.count &&
    (marked.cellId === undefined || declaring.cellId === undefined);
  if (!isDisplaced) return { cells: current, answer: marked ?? declaring };
  return { cells: current.filter((run) => run !== marked), answer: declaring, displaced: marked };
}

/** The cells for an experiment: in the order of their last runs, so that the latest `entry` counts. */
export function programCells(runs: CellRun[], entry: string): CellRun[] {
  const current = currentVersions(runs).sort((a, b) => a.count - b.count);
  return current.some((run) => declaredNames(run).has(entry)) ? current : [];
}

function currentVersions(runs: CellRun[]): CellRun[] {
  let current: CellRun[] = [];
  for (const run of runs) {
    const same = current.findIndex(({ cellId }) => cellId !== undefined && cellId === run.cellId);
    if (same >= 0) current[same] = run;
    else current = [...current.filter((earlier) => !seemsToReplace(run, earlier)), run];
  }
  return current;
}

/** The exercise that a run answers, going by its marker or else by its cell's id. */
export function exerciseOf(run: CellRun): string | undefined {
  const named = run.cellId?.replace(/-answer$/, "");
  const byId = named !== undefined && answerCellId(named) === run.cellId ? named : undefined;
  return markedExercise(run.source) ?? byId;
}

/** Where ids cannot tell: whether `later` is a newer version of the cell that `earlier` was. */
function seemsToReplace(later: CellRun, earlier: CellRun): boolean {
  if (later.cellId !== undefined && earlier.cellId !== undefined) return false;
  if (later.source === earlier.source) return true;
  const exercise = exerciseOf(earlier);
  if (exercise !== undefined) return exerciseOf(later) === exercise;
  // An answer's own helper does not stand in for a cell of helpers that other answers use.
  if (exerciseOf(later) !== undefined) return false;
  const names = [...declaredNames(earlier)];
  return names.length > 0 && names.every((name) => declaredNames(later).has(name));
}

const namesByRun = new WeakMap<CellRun, Set<string>>();

/** Top-level names, imports aside. The parser reads on past a syntax error. */
function declaredNames(run: CellRun): Set<string> {
  const known = namesByRun.get(run);
  if (known) return known;
  const { ts } = loadTslab();
  const { statements } = ts.createSourceFile("cell.ts", run.source, ts.ScriptTarget.Latest);
  const declarations = statements.flatMap((statement): object[] =>
    ts.isVariableStatement(statement) ? [...statement.declarationList.declarations] : [statement],
  );
  const names = new Set(declarations.flatMap(namesIn));
  namesByRun.set(run, names);
  return names;
}

/** A declaration's name is an identifier, or a pattern whose elements have names of their own. */
function namesIn(declaration: { name?: { text?: string; elements?: object[] } }): string[] {
  const { text, elements = [] } = declaration.name ?? {};
  return text === undefined ? elements.flatMap(namesIn) : [text];
}
