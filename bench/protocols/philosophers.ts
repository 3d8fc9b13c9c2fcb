// N philosophers each eat twice, and take the fork with the lower number first.
import { assert, Mutex, spawn } from "racelab";

const N = 4;
const ROUNDS = 2;

const forks = Array.from({ length: N }, () => new Mutex());
const eating = new Array<boolean>(N).fill(false);

function philosopher(seat: number): void {
  const next = (seat + 1) % N;
  const lower = forks[Math.min(seat, next)];
  const higher = forks[Math.max(seat, next)];
  for (let round = 0; round < ROUNDS; round++) {
    lower.lock();
    higher.lock();
    eating[seat] = true;
    assert(!eating[next]);
    eating[seat] = false;
    higher.unlock();
    lower.unlock();
  }
}

export function main(): void {
  for (let seat = 0; seat < N; seat++) spawn(() => philosopher(seat));
}
