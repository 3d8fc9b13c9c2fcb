// racelab makes its clients from these rules: see its docs/rules.md. Students get this file.
import type { Rules } from "racelab/checks";

/** The model says whether the gate is open. A call with no outcome must sleep. */
export const rules: Rules<unknown, boolean> = {
  name: "gate",
  initial: () => false,
  operations: {
    pass: { model: (isOpen) => (isOpen ? {} : undefined) },
    open: { model: () => ({ state: true }) },
  },
};
