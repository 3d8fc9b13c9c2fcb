// The mirrored value can equal the old one.
// @slip
// @caught-by other-starts wrong-result
import { spawn } from "racelab";

interface Cell {
  get(): number;
  compareAndSet(expected: number, next: number): boolean;
}
export function looksFake(cell: Cell): boolean {
  const old = cell.get();
  const next = 100 - old;
  let a = false,
    b = false;
  const t = spawn(() => {
    a = cell.compareAndSet(old, next);
  });
  const u = spawn(() => {
    b = cell.compareAndSet(old, next);
  });
  t.join();
  u.join();
  return a && b;
}
