import { choose } from "racelab";
import { fail, label, mustBePossible, note, pause } from "racelab/checks";

interface Cell {
  get(): number;
  compareAndSet(expected: number, next: number): boolean;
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

/** The experiment runs on a real cell or a fake one, which holds one of `starts`. */
export function trial(looksFake: (cell: Cell) => boolean, starts: number[]): void {
  const start = starts[choose(starts.length)];
  const fake = choose(2) === 1;
  note(`the cell is ${fake ? "fake" : "real"}, and holds ${start}`);
  const accused = looksFake(label(makeCell(start, fake), "cell"));
  if (fake) {
    mustBePossible(
      accused,
      `With a fake cell that holds ${start}, no schedule makes looksFake() return true.`,
    );
  } else if (accused) {
    fail("wrong-result", "looksFake() returns true, but this cell is real.");
  }
}
