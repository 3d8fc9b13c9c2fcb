// The cell may hold one of its markers already.
// @slip
// @caught-by other-starts wrong-result
import { spawn } from "racelab";

interface Cell {
  get(): number;
  compareAndSet(expected: number, next: number): boolean;
}

export function looksFake(cell: Cell): boolean {
  const start = cell.get();
  let a = false;
  let b = false;
  const first = spawn(() => {
    a = cell.compareAndSet(start, 1000);
  });
  const second = spawn(() => {
    b = cell.compareAndSet(start, 2000);
  });
  first.join();
  second.join();
  return a && b;
}
