import type { Operation, Rules } from "racelab/checks";

interface Printer {
  reserve(): void;
  release(): void;
}

interface Office {
  reserved: boolean;
  signalled: boolean;
}

/** A thread remembers how many times it has the printer. */
const reserve: Operation<Printer, Office> = {
  run: (printer) => printer.reserve(),
  code: (name) => `${name}.reserve()`,
  after: ({ mine }) => mine + 1,
  at: "return",
  model: (office, { mine }) =>
    mine > 0 || !office.reserved
      ? { state: { ...office, reserved: true } }
      : { wrong: ["assertion", "reserve() returns while another thread has the printer."] },
};

const release: Operation<Printer, Office> = {
  run: (printer) => printer.release(),
  code: (name) => `${name}.release()`,
  legal: ({ mine }) => mine > 0,
  after: ({ mine }) => mine - 1,
  at: "call",
  model: (office, { mine }) => ({ state: { ...office, reserved: mine > 1 } }),
};

const strayRelease: Operation<Printer, Office> = {
  legal: ({ mine }) => mine === 0,
  run(printer) {
    try {
      printer.release();
    } catch {
      // Refusing with an error is as good as doing nothing.
    }
  },
  code: (name) => `{ try { ${name}.release(); } catch {} }`,
};

/** One thread waits for paper at a time, and others load it. So only the one user ever waits. */
export const rules: Rules<Printer, Office> = {
  name: "printer",
  initial: () => ({ reserved: false, signalled: false }),
  roles: { user: { count: 1 } },
  operations: {
    reserve,
    release,
    strayRelease,
    paperLoaded: { model: (office) => ({ state: { ...office, signalled: true } }) },
    waitForPaper: {
      by: "user",
      model: (office) =>
        office.signalled ? { state: { ...office, signalled: false } } : undefined,
    },
    userReserve: { ...reserve, by: "user" },
    userRelease: { ...release, by: "user" },
    userStrayRelease: { ...strayRelease, by: "user" },
  },
};
