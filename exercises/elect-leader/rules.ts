import type { Rules } from "racelab/checks";

/** The model is the leader. Any call that has begun may be the first to take effect. */
export const rules: Rules<unknown, number | null> = {
  name: "election",
  initial: () => null,
  operations: {
    propose: {
      values: {
        id: {
          plain: [2, 1, 3],
          whole: { from: 0, to: Number.MAX_SAFE_INTEGER },
          random: (random) => Math.floor(random() * 1_000_000),
        },
      },
      model: (leader, { id }) => ({ state: leader ?? id, returns: leader ?? id }),
    },
  },
};
