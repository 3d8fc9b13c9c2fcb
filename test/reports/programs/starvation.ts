import { Atomic, spawn } from "racelab";

const taken = new Atomic(false);
let done = false;

function greedy(): void {
  while (!done) {
    if (taken.compareAndSet(false, true)) taken.set(false);
  }
}

function patient(): void {
  while (!taken.compareAndSet(false, true));
  done = true;
}

export function main(): void {
  spawn(greedy);
  spawn(patient);
}
