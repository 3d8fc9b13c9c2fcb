import { seededRandom } from "../random";
import type { Driver, StepLog } from "./driver";
import type { Witness } from "./witness";

/** A step costs about as much as this many loop passes. */
export const STEP_COST = 25;
/**
 * A generation is all the work that there is at one moment. Servers that have seen this many to
 * their end, or one in the last half of the budget, are taken to go on like that.
 */
const GENERATIONS = 100;

/**
 * Carries a run on until it ends, and returns false if it does not within the budget of steps.
 * `fair` picks among the threads at random, from a fixed seed. `greedy` stays with one thread for
 * as long as it can move. Tokens depend on both, so neither may change.
 */
export function finishRun(
  driver: Driver,
  style: "fair" | "greedy",
  budget: number = driver.machine.runtime.maxSteps,
): boolean {
  const { runtime } = driver.machine;
  const random = seededRandom(0);
  let [generations, awaited] = [0, driver.options.unfinished];
  for (let spent = 0; !driver.ended; spent += runtime.pacer.ticks + STEP_COST) {
    // Servers may run for ever.
    if (!driver.machine.kernel.hasWorkLeft()) return true;
    if (spent > budget) return false;
    const { certain, last } = driver;
    const same =
      style === "greedy" ? certain.find(({ slot }) => slot === last?.move.slot) : undefined;
    const move = same ?? certain[Math.floor(random() * certain.length)];
    const { ended } = driver.take(move, Math.floor(random() * 2 ** 20), "coarse");
    const { unfinished } = driver.options;
    awaited = awaited.filter((slot) => unfinished.includes(slot) && !ended.includes(slot));
    if (awaited.length > 0) continue;
    if (style === "fair" && (++generations > GENERATIONS || spent > budget / 2)) return true;
    awaited = unfinished;
  }
  return true;
}

/** Finishes a run fairly. If it then fails, the steps logged so far are the witness. */
export function carriedOn(driver: Driver, log: StepLog): Witness | undefined {
  const turns = [...log.steps];
  return !finishRun(driver, "fair") || driver.broken ? { turns, claim: "fair" } : undefined;
}
