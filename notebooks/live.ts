// What check, explore and replay share: the sandbox, the cells as a document, progress, interrupts.
import path from "node:path";
import type { Exercise } from "../exercises/exercise";
import { Sandbox } from "../grader/sandbox";
import type { Document } from "../grader/submission";
import { exercisesIn } from "./bundle";
import { exerciseOf } from "./history";
import { messageOutput } from "./output";
import type { CellRun, Output, Session } from "./session";

const PROGRESS_INTERVAL_MS = 500;

/** One for the life of the kernel: starting it takes longer than most checks. */
let warmSandbox: Sandbox | undefined;

export interface Work {
  sandbox: Sandbox;
  signal: AbortSignal;
  /** Says what is going on, at most twice a second. */
  progress(doing: string, states: number): void;
}

/** Shows what `work` gives under the running cell. Jupyter's interrupt button stops it. */
export async function showWhenDone(
  session: Session,
  work: (means: Work) => Promise<Output>,
): Promise<void> {
  const show = session.newDisplay();
  const interruption = new AbortController();
  const { signal } = interruption;
  let shownAt = -Infinity;
  const progress = (doing: string, states: number): void => {
    if (signal.aborted || performance.now() - shownAt < PROGRESS_INTERVAL_MS) return;
    shownAt = performance.now();
    const sofar = states > 0 ? ` (${states.toLocaleString("en")} states so far)` : "";
    show(messageOutput(`${doing}${sofar} …`));
  };
  const stop = (): void => {
    interruption.abort();
    show(messageOutput("The check was stopped before it had a verdict."));
  };
  process.once("SIGINT", stop);
  try {
    const output = await work({ sandbox: sandboxOf(session), signal, progress });
    signal.throwIfAborted();
    show(output);
  } catch (error) {
    if (signal.aborted) return;
    if (shownAt > -Infinity) stop();
    throw error;
  } finally {
    process.off("SIGINT", stop);
  }
}

function sandboxOf(session: Session): Sandbox {
  if (!warmSandbox) {
    const sandbox = (warmSandbox = new Sandbox());
    session.closers.push(() => sandbox.close());
  }
  return warmSandbox;
}

export function installedExercises(): Exercise[] {
  return exercisesIn(process.cwd());
}

export function exerciseNamed(id: string): Exercise {
  const exercises = installedExercises();
  const named = exercises.find((exercise) => exercise.id === id);
  if (named) return named;
  const known = exercises.map((exercise) => `"${exercise.id}"`).join(", ");
  throw new Error(`There is no exercise ${JSON.stringify(id)}. The exercises are ${known}.`);
}

/** The cells that have run, as the grader reads a notebook. */
export function documentOf(cells: CellRun[]): Document {
  return {
    // Only some Jupyter servers tell the kernel which file it serves.
    name: path.basename(process.env.JPY_SESSION_NAME ?? "this notebook"),
    cells: cells.map((run) => ({
      source: run.source,
      type: "code",
      name: `cell [${run.count}]`,
      metadata: { racelab: { answer: exerciseOf(run) } },
    })),
    live: cells.some((run) => run.cellId === undefined),
  };
}
