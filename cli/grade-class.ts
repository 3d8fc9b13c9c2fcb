// What `grade` and `demo` do: joins intake, the batch and the reports, and keeps the user informed.
import { existsSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Exercise } from "../exercises/exercise";
import { loadExercises } from "../exercises/load";
import { OVERALL, readOverrides, type Overrides } from "../grader/adjust/overrides";
import { plainAssignment, readAssignment, type Assignment } from "../grader/assignment";
import { listClass } from "../grader/batch/class-list";
import { writeAtomically } from "../grader/batch/files";
import { blankOverrides } from "../grader/batch/gradebook";
import { History } from "../grader/batch/history";
import { refuseOverlap } from "../grader/batch/inputs";
import type { Row } from "../grader/batch/marks";
import { OUTPUT, OutputFolder } from "../grader/batch/output-folder";
import { Publisher } from "../grader/batch/publish";
import { runBatch } from "../grader/batch/run";
import { CachingRunner, LocalPool, type Runner } from "../grader/batch/runner";
import { Searcher } from "../grader/batch/search";
import { InputError, WriteError } from "../grader/errors";
import { openDownload, type Download } from "../grader/intake/collect";
import { readRoster, type Roster } from "../grader/roster";
import { pickExercises } from "../grader/selection";
import type { Lms } from "../grader/submission";
import type { Paper } from "../reports/pdf";
import type { ExercisesOption } from "./exercises-option";
import { Progress } from "./grade-progress";
import { ReportRenderers } from "./grade-renderers";
import { planText, summaryText } from "./grade-summary";
import { printable } from "./output";

export interface ClassOptions extends ExercisesOption {
  out: string;
  exercise?: string[];
  assignment?: string;
  roster?: string;
  overrides?: string;
  layout?: Lms;
  pdf: boolean;
  paper?: Paper;
  jobs?: number;
  queue?: string;
}

interface Inputs {
  known: Exercise[];
  /** Absent when it is to be worked out from the submissions. */
  chosen?: Assignment;
  roster?: Roster;
  overridesFile: string;
  download: Download;
}

const QUEUED_AT_ONCE = 64;
const LONGEST_LIST = 25;
const CARRY_ON = "The same command carries on from here.";

/** `--exercise` picks among the assignment file's exercises, if there is one. */
async function readInputs(source: string, options: ClassOptions): Promise<Inputs> {
  const { out, exercise: ids, exercises: folders = [], layout } = options;
  let chosen = options.assignment ? await readAssignment(options.assignment, folders) : undefined;
  const known = loadExercises([...(chosen?.exerciseFolders ?? []), ...folders]);
  if (ids) {
    const exercises = pickExercises(ids, chosen?.exercises ?? known);
    chosen = { ...(chosen ?? plainAssignment(exercises)), exercises };
  }
  if (options.overrides && !existsSync(options.overrides)) {
    throw new InputError(`Cannot use the overrides ${options.overrides}: there is no such file.`);
  }
  const overridesFile = options.overrides ?? chosen?.overrides ?? path.join(out, "overrides.csv");
  const rosterFile = options.roster ?? chosen?.roster;
  refuseOverlap(out, source, [options.assignment, rosterFile, overridesFile]);
  const roster = rosterFile ? await readRoster(rosterFile) : undefined;
  const download = await openDownload(source, { except: out, layout });
  return { known, chosen, roster, overridesFile, download };
}

/** While some students wait for the disk or the browser, others keep every sandbox busy. */
async function openRunner(options: ClassOptions): Promise<{ runner: Runner; atOnce: number }> {
  if (options.queue !== undefined) {
    const { QueueRunner } = await import("../grader/queue/runner.js");
    const tell = (news: string): void =>
      console.error(`${process.stderr.isTTY ? "\n" : ""}${printable(news)}`);
    return {
      runner: await QueueRunner.open(options.queue, tell),
      atOnce: options.jobs ?? QUEUED_AT_ONCE,
    };
  }
  const { jobs = os.availableParallelism() } = options;
  return { runner: new LocalPool(jobs), atOnce: 2 * jobs + 1 };
}

function bonusWarnings(rows: Row[]): string[] {
  return rows.flatMap(({ student, marks }) =>
    marks && marks.score > marks.maxScore
      ? [`${student}: "${OVERALL}" gives ${marks.score}, above the maximum of ${marks.maxScore}.`]
      : [],
  );
}

async function gradeInto(
  folder: OutputFolder,
  inputs: Inputs,
  options: ClassOptions,
): Promise<void> {
  const { known, chosen, roster, overridesFile, download } = inputs;
  const history = new History(folder);
  history.refuseToLose(overridesFile);
  const searcher = new Searcher(folder.cache("answers"), known, chosen?.exercises);
  const assignment = chosen ?? plainAssignment(await searcher.workOutExercises(download.handins));
  const { students, directory, warnings } = listClass(download.handins, assignment, roster);
  const knownIds = known.map(({ id }) => id);
  const overrides: Overrides = existsSync(overridesFile)
    ? await readOverrides(overridesFile, assignment, directory, knownIds)
    : { byStudent: new Map(), warnings: [] };
  console.log(`${planText(assignment, !chosen)}\n`);

  const { runner: backend, atOnce } = await openRunner(options);
  const runner = new CachingRunner(backend, folder.cache("verdicts"));
  const renderers = new ReportRenderers(options.pdf, options.paper);
  const publisher = new Publisher(folder, assignment, renderers);
  const progress = new Progress(download.handins.length);
  try {
    const onGraded = (row: Row): void => progress.advance(row);
    const batch = { assignment, overrides, searcher, runner, publisher, atOnce, onGraded };
    const rows = await runBatch(students, batch).finally(() => backend.close());
    const retired = await folder.retireOthers(rows.flatMap((row) => (row.marks ? row.folder : [])));
    const files = await publisher.wholeClass(rows, download.lms, roster);
    if (!existsSync(overridesFile)) {
      await writeAtomically(overridesFile, blankOverrides(assignment, rows), {
        keepExisting: true,
      });
    }

    const summary = {
      ...{ assignment, rows, out: folder.root, overridesFile, files, retired },
      checks: runner.counts,
      skipped: download.skipped,
      moved: history.moved(rows),
      outdated: history.outdated(rows, overrides),
      warnings: [
        ...[assignment, download, roster, { warnings }, overrides].flatMap(
          (input) => input?.warnings ?? [],
        ),
        ...bonusWarnings(rows),
        ...publisher.failures.toSorted(),
      ],
    };
    await folder.write(OUTPUT.summary, `${summaryText(summary)}\n`);
    progress.clear();
    for (const warning of renderers.warnings.toSorted()) console.error(printable(warning));
    if (renderers.excuse) console.error(`All was written but the PDFs.\n${renderers.excuse}\n`);
    console.log(`${process.stdout.isTTY ? "" : "\n"}${summaryText(summary, LONGEST_LIST)}`);
    await history.save(rows, overrides, overridesFile);
  } finally {
    progress.clear();
    await renderers.close();
  }
}

/** Exiting, unlike dying of the signal, ends the sandboxes and the browser and frees the folder. */
function exitOnSignals(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      console.error(`\nracelab: stopped. ${CARRY_ON}`);
      process.exit(128 + os.constants.signals[signal]);
    });
  }
}

export async function gradeClass(source: string, options: ClassOptions): Promise<void> {
  exitOnSignals();
  const inputs = await readInputs(source, options);
  let folder: OutputFolder | undefined;
  try {
    folder = await OutputFolder.open(options.out);
    await gradeInto(folder, inputs, options);
  } catch (error) {
    if (error instanceof WriteError) error.message += `\nMend that. ${CARRY_ON}`;
    throw error;
  } finally {
    folder?.close();
    inputs.download.close();
  }
}
