import { Mutex, spawn } from "racelab";

const forks = [new Mutex(), new Mutex(), new Mutex()];

function eat(seat: number): void {
  forks[seat].lock();
  forks[(seat + 1) % 3].lock();
  forks[(seat + 1) % 3].unlock();
  forks[seat].unlock();
}

export function main(): void {
  for (const seat of [0, 1, 2]) spawn(() => eat(seat), { name: `diner ${seat}` });
}
