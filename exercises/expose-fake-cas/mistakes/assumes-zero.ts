// It never asks what the cell holds.
// @caught-by any-start wrong-result
// @slip
import { spawn } from "racelab";

interface Cell {
  get(): number;
  compareAndSet(expected: number, next: number): boolean;
}

export function looksFake(cell: Cell): boolean {
  const start = 0;
  let firstWon = false;
  let secondWon = false;
  const first = spawn(() => (firstWon = cell.compareAndSet(start, start + 1)));
  const second = spawn(() => (secondWon = cell.compareAndSet(start, start + 1)));
  first.join();
  second.join();
  return firstWon && secondWon;
}
