import { FOREVER, NO_WAIT } from "racelab";
import type { Given, Outcome, Rules } from "racelab/checks";

export interface FairSemaphore {
  take(timeout?: number): boolean;
  give(): void;
}

/** The first `permits` threads in line have one each. */
function take(permits: number, given: Given, timeout: number): Outcome<number>[] {
  const { ahead, waiting, limit } = given;
  const served = permits > ahead ? [{ state: permits - 1, returns: true }] : [];
  if (timeout === FOREVER) return served;
  // A permit that comes just after the timeout may be passed on.
  const givesUp = { state: Math.min(permits, limit + waiting - 1), returns: false };
  if (timeout !== NO_WAIT) return [...served, { ...givesUp, timesOut: true }];
  // An answer may let only the head of its line take a permit.
  return served.length > 0 && ahead === 0 ? served : [...served, givesUp];
}

/** The model is the number of permits: those that waiting threads are owed, and the spare ones. */
export const rules: Rules<FairSemaphore, number> = {
  name: "semaphore",
  setup: {
    initial: { plain: [0, 1], whole: { from: 0, to: 2 ** 40 } },
    limit: {
      plain: ({ initial }) => [Math.max(initial, 1), initial + 2],
      whole: { from: 1, to: 2 ** 40 },
    },
  },
  legal: ({ initial, limit }) => initial <= limit,
  initial: ({ initial }) => initial,
  timed: true,
  operations: {
    take: { queues: true, model: (permits, given) => take(permits, given, FOREVER) },
    give: {
      model: (permits, { limit, waiting }) => ({ state: Math.min(permits + 1, limit + waiting) }),
    },
    tryTake: {
      run: (semaphore) => semaphore.take(NO_WAIT),
      code: (name) => `${name}.take(NO_WAIT)`,
      queues: true,
      model: (permits, given) => take(permits, given, NO_WAIT),
    },
    timedTake: {
      values: { timeout: { plain: [20], awkward: [FOREVER], whole: { from: 1, to: 2 ** 31 } } },
      run: (semaphore, { timeout }) => semaphore.take(timeout),
      code: (name, { timeout }) => `${name}.take(${timeout === FOREVER ? "FOREVER" : timeout})`,
      queues: true,
      model: (permits, given) => take(permits, given, given.timeout),
    },
  },
};
