// expect: passed
// A ticket lock is fair, though its counters grow for ever.
import { Atomic, spawn } from "racelab";

const next = new Atomic(0);
const serving = new Atomic(0);
let stop = false;

function locked(body: () => void): void {
  const mine = next.add(1);
  while (serving.get() !== mine);
  body();
  serving.add(1);
}

export function main(): void {
  const hog = spawn(() => {
    for (let over = false; !over;) locked(() => (over = stop));
  });
  locked(() => (stop = true));
  hog.join();
}
