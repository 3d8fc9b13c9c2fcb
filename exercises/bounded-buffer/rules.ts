import type { Rules } from "racelab/checks";

/** The model is the list of items, oldest first. */
export const rules: Rules<unknown, unknown[]> = {
  name: "buffer",
  setup: { capacity: { plain: [1, 2], whole: { from: 1, to: 4999 } } },
  initial: () => [],
  operations: {
    put: {
      values: { item: { plain: [1, 2], any: "value" } },
      model: (items, { item, capacity }) =>
        items.length < capacity ? { state: [...items, item] } : undefined,
    },
    take: {
      model: (items) =>
        items.length > 0 ? { state: items.slice(1), returns: items[0] } : undefined,
    },
  },
};
