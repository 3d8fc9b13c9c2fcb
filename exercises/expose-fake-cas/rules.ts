import {
  fail,
  type Given,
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

const LARGEST = 2 ** 52;

/** A value that is worked out from the first one tends to equal it near 0, or at a part of a constant. */
function fixedPoints({ numbers }: Given): number[] {
  const own = (numbers as number[])
    .filter((n) => Math.abs(n) > 2)
    .slice(-4)
    .flatMap((n) => [n, Math.floor(n / 2), Math.ceil(n / 2), n / 3, 2 * n])
    .filter((n) => Number.isInteger(n) && n !== 0 && Math.abs(n) <= LARGEST);
  return [2, 3, 4, 100, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1, ...own].flatMap((n) => [n, -n]);
}

export const rules: Rules<Bench> = {
  name: "cell",
  setup: {
    start: {
      plain: [0, 1, 7],
      awkward: fixedPoints,
      whole: { from: -LARGEST, to: LARGEST },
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
