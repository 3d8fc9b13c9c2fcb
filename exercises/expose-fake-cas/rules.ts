import {
  fail,
  label,
  mustBePossible,
  note,
  type Operation,
  pause,
  type Rules,
} from "racelab/checks";

interface Cell {
  get(): number;
  compareAndSet(expected: number, next: number): boolean;
}

interface Bench {
  looksFake: (cell: Cell) => boolean;
  start: number;
  experiments: number;
}

/** Both kinds are the same code, so that only their behaviour tells them apart. */
function makeCell(value: number, fake: boolean): Cell {
  return {
    get() {
      pause();
      return value;
    },
    compareAndSet(expected, next) {
      pause();
      const matches = value === expected;
      if (matches && fake) pause();
      if (matches) value = next;
      note(`compareAndSet(${expected}, ${next}) returns ${matches}`);
      return matches;
    },
  };
}

function experiment(fake: boolean): Operation<Bench, unknown> {
  return {
    by: "tester",
    run(bench) {
      const { looksFake, start } = bench;
      const when = bench.experiments++ > 0 ? `in experiment ${bench.experiments}` : "";
      note(`the cell is ${fake ? "fake" : "real"}, and holds ${start}`);
      const accused = looksFake(label(makeCell(start, fake), "cell"));
      if (fake) {
        mustBePossible(
          accused === true,
          `With a fake cell that holds ${start}, no schedule makes looksFake() return true${when && " "}${when}.`,
        );
      } else if (accused !== false) {
        fail("wrong-result", `looksFake() returns ${accused}, but this cell is real.`);
      }
    },
    code: (_, { start }) =>
      fake
        ? `looksFake(fakeCell(${start}))`
        : `assert(looksFake(new Atomic(${start})) === false, "this cell is real")`,
  };
}

export const rules: Rules<Bench> = {
  name: "cell",
  setup: {
    start: {
      plain: [0, 1, 7],
      // A value that is worked out from the first one tends to equal it somewhere near 0.
      awkward: [2, -2, -3, -4, 4, 100, 2 ** 31 - 1, -(2 ** 31), 2 ** 32 - 1],
      whole: { from: -(2 ** 40), to: 2 ** 40 },
    },
  },
  make: (looksFake, { start }) => ({ looksFake, start, experiments: 0 }),
  code: () =>
    [
      "const fakeCell = (start: number, value = new Atomic(start)) => ({",
      "  get: () => value.get(),",
      "  compareAndSet: (old: number, next: number) => value.get() === old && (value.set(next), true),",
      "});",
    ].join("\n"),
  roles: { tester: { runsAs: "main" } },
  operations: { onReal: experiment(false), onFake: experiment(true) },
};
