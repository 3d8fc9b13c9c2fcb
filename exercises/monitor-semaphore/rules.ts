import type { Rules } from "racelab/checks";

/** The model is the number of free permits. */
export const rules: Rules<unknown, number> = {
  name: "semaphore",
  setup: { initial: { plain: [0, 1, 2], whole: { from: 0, to: 2 ** 40 } } },
  initial: ({ initial }) => initial,
  operations: {
    wait: { at: "return", model: (free) => (free > 0 ? { state: free - 1 } : undefined) },
    signal: { at: "call", model: (free) => ({ state: free + 1 }) },
  },
};
