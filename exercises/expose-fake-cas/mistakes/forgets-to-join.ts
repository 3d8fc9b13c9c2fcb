// It reads a result that may still be on its way.
// @caught-by race-free data-race
// @slip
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
  spawn(() => (secondWon = cell.compareAndSet(start, start + 1)));
  first.join();
  return firstWon && secondWon;
}
