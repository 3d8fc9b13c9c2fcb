import path from "node:path";
import type { Exercise } from "../exercises/exercise";
import { loadExercises } from "../exercises/load";
import { gradeSubmission } from "../grader/grade-submission";
import type { GradingOptions, GradingProgress } from "../grader/grade-submission";
import type { ExerciseResult } from "../grader/result";
import { Sandbox } from "../grader/sandbox";
import { exerciseOf, liveCells } from "./history";
import type { LiveCells } from "./history";
import { exerciseOutput, messageOutput, summaryOutput } from "./output";
import { neverRun, withRemarks } from "./remarks";
import type { Output, Session } from "./session";

const PROGRESS_INTERVAL_MS = 500;

/** One for the life of the kernel: starting it takes longer than most checks. */
let warmSandbox: Sandbox | undefined;

/** What `check()` does: grades from the cells that have run, and shows the outcome. */
export async function checkLive(session: Session, id: string | undefined): Promise<void> {
  const show = session.newDisplay();
  const answered = exercisesNamed(id)
    .map((exercise) => ({ exercise, live: liveCells(session.runs, exercise) }))
    .filter(({ live }) => live.answer !== undefined);
  if (answered.length === 0) return show(messageOutput(neverRun(session, id)));

  const interruption = new AbortController();
  const { signal } = interruption;
  const stop = (): void => {
    interruption.abort();
    show(messageOutput("The check was stopped before it had a verdict."));
  };
  process.once("SIGINT", stop);
  try {
    const options = { sandbox: sandboxOf(session), signal, onProgress: progressTo(show, signal) };
    const results: ExerciseResult[] = [];
    for (const { exercise, live } of answered) results.push(await grade(exercise, live, options));
    signal.throwIfAborted();
    show(id === undefined ? summaryOutput(results) : exerciseOutput(results[0]));
  } catch (error) {
    if (signal.aborted) return;
    stop();
    throw error;
  } finally {
    process.off("SIGINT", stop);
  }
}

function exercisesNamed(id: string | undefined): Exercise[] {
  const exercises = loadExercises();
  const named = exercises.filter((exercise) => id === undefined || exercise.id === id);
  if (named.length > 0) return named;
  const known = exercises.map((exercise) => `"${exercise.id}"`).join(", ");
  throw new Error(`There is no exercise ${JSON.stringify(id)}. The exercises are ${known}.`);
}

async function grade(
  exercise: Exercise,
  live: LiveCells,
  options: Omit<GradingOptions, "heldBack">,
): Promise<ExerciseResult> {
  const document = {
    // Only some Jupyter servers tell the kernel which file it serves.
    name: path.basename(process.env.JPY_SESSION_NAME ?? "this notebook"),
    cells: live.cells.map((run) => ({
      source: run.source,
      type: "code" as const,
      metadata: { racelab: { answer: exerciseOf(run) } },
    })),
    live: live.cells.some((run) => run.cellId === undefined),
  };
  const submission = { student: "you", documents: [document] };
  const result = await gradeSubmission(submission, [exercise], { ...options, heldBack: false });
  return withRemarks(result.exercises[0], exercise, live);
}

function progressTo(
  show: (output: Output) => void,
  signal: AbortSignal,
): (progress: GradingProgress) => void {
  let shownAt = -Infinity;
  return ({ exercise, check, states }) => {
    if (signal.aborted || performance.now() - shownAt < PROGRESS_INTERVAL_MS) return;
    shownAt = performance.now();
    const sofar = states > 0 ? ` (${states.toLocaleString("en")} states so far)` : "";
    show(messageOutput(`Checking ${exercise}: “${check}”${sofar} …`));
  };
}

function sandboxOf(session: Session): Sandbox {
  if (!warmSandbox) {
    const sandbox = (warmSandbox = new Sandbox());
    session.closers.push(() => sandbox.close());
  }
  return warmSandbox;
}
