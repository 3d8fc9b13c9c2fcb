import { Atomic, spawn } from "racelab";

const left = new Atomic(false);
const right = new Atomic(false);

function enter(mine: Atomic<boolean>, theirs: Atomic<boolean>): void {
  mine.set(true);
  while (theirs.get()) {
    mine.set(false);
    mine.set(true);
  }
  mine.set(false);
}

export function main(): void {
  spawn(() => enter(left, right), { name: "A" });
  spawn(() => enter(right, left), { name: "B" });
}
