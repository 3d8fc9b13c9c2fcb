// What a student calls in a notebook. The work is loaded late, so that importing racelab is quick.
/* eslint-disable @typescript-eslint/no-require-imports */
import { setImmediate } from "node:timers/promises";
import { attachToStockKernel } from "./kernel/stock";
import { KERNEL } from "./kernelspec";
import { currentSession, type Session } from "./session";

// On tslab's own kernel, cells are recorded from the moment that racelab is imported.
attachToStockKernel();

export interface ExploreOptions {
  /** Do not count a data race as a failure. */
  allowRaces?: boolean;
  /** Default: as many as there are threads. */
  cpus?: number;
  /** How many spurious wake-ups one run may have. Default 0. */
  spuriousWakeups?: number;
}

/**
 * Checks your answer to an exercise and shows the verdict: `await check("monitor-semaphore")`.
 * It takes the answer as you last ran it, whether or not you have saved.
 * Without an exercise, it sums up all the answers that you have run.
 */
export async function check(exercise?: string): Promise<void> {
  const session = await sessionFor("check");
  await (require("./check-live") as typeof import("./check-live")).checkLive(session, exercise);
}

/**
 * Runs the `main()` that you declared last, with its helpers, under every schedule, and shows the
 * shortest one that breaks it: `await explore()`.
 */
export async function explore(options: ExploreOptions = {}): Promise<void> {
  const session = await sessionFor("explore");
  await (require("./experiments") as typeof import("./experiments")).exploreLive(session, options);
}

/**
 * Runs one recorded schedule again, on your code as it is now: `await replay("r1.…")`.
 * For a token from `explore`, give the options that `explore` had.
 */
export async function replay(token: string, options: ExploreOptions = {}): Promise<void> {
  const session = await sessionFor("replay");
  const { replayLive } = require("./experiments") as typeof import("./experiments");
  await replayLive(session, token, options);
}

/**
 * Lets you be the scheduler: you pick who runs next, and try to break the program. It is that of an
 * exercise, `await play("be-the-scheduler")`, or else the `main()` that you declared last.
 */
export async function play(exercise?: string): Promise<void> {
  const session = await sessionFor("play");
  await (require("./play-live") as typeof import("./play-live")).playLive(session, exercise);
}

async function sessionFor(name: string): Promise<Session> {
  const session = currentSession();
  if (!session) {
    throw new Error(
      `${name}() cannot see your cells. In Jupyter, run \`racelab lab\` in a terminal, and pick ` +
        `"${KERNEL.display_name}" under Kernel → Change Kernel. ` +
        "To check a saved file, run `racelab check FILE`.",
    );
  }
  // Node takes over SIGINT until the cell's first await. A listener added before that is lost, and
  // the next interrupt would then kill the kernel.
  await setImmediate();
  return session;
}
