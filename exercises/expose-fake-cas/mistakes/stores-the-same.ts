// If the value stays as it is, both calls succeed on a real cell too.
// @caught-by tells-apart wrong-result
// @earns nothing
import { spawn } from "racelab";

interface Cell {
  get(): number;
  compareAndSet(expected: number, next: number): boolean;
}

export function looksFake(cell: Cell): boolean {
  const start = cell.get();
  let firstWon = false;
  let secondWon = false;
  const first = spawn(() => (firstWon = cell.compareAndSet(start, start)));
  const second = spawn(() => (secondWon = cell.compareAndSet(start, start)));
  first.join();
  second.join();
  return firstWon && secondWon;
}
