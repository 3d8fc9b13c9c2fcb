// expect: limit|livelock
// A run that hits the cap on steps.
import { Atomic, spawn } from "racelab";

const count = new Atomic(0);

function climb(): void {
  while (count.add(1) >= 0);
}

export function main(): void {
  spawn(climb);
  climb();
}
