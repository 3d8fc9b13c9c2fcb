import { setImmediate } from "node:timers/promises";
import { attachToStockKernel } from "./kernel/stock";
import { KERNEL } from "./kernelspec";
import { currentSession } from "./session";

// On tslab's own kernel, cells are recorded from the moment that racelab is imported.
attachToStockKernel();

/**
 * Checks your answer to an exercise and shows the verdict: `await check("monitor-semaphore")`.
 * It takes the answer as you last ran it, whether or not you have saved.
 * Without an exercise, it sums up all the answers that you have run.
 */
export async function check(exercise?: string): Promise<void> {
  const session = currentSession();
  if (!session) {
    throw new Error(
      `check() cannot see your cells. In Jupyter, run \`racelab lab\` in a terminal, and pick ` +
        `"${KERNEL.display_name}" under Kernel → Change Kernel. ` +
        "To check a saved file, run `racelab check FILE`.",
    );
  }
  // Node takes over SIGINT until the cell's first await. A listener added before that is lost, and
  // the next interrupt would then kill the kernel.
  await setImmediate();
  // Loaded late, so that importing racelab does not load the grader.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { checkLive } = require("./check-live") as typeof import("./check-live");
  await checkLive(session, exercise);
}
