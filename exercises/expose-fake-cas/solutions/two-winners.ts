// Of two threads that replace the same value, a real cell lets only one succeed.
import { spawn } from "racelab";

interface Cell {
  get(): number;
  compareAndSet(expected: number, next: number): boolean;
}

export function looksFake(cell: Cell): boolean {
  const start = cell.get();
  let firstWon = false;
  let secondWon = false;
  const first = spawn(() => (firstWon = cell.compareAndSet(start, start + 1)));
  const second = spawn(() => (secondWon = cell.compareAndSet(start, start + 1)));
  first.join();
  second.join();
  return firstWon && secondWon;
}
