// A counter built on a real compare-and-swap loses no increment.
import { spawn } from "racelab";

interface Cell {
  get(): number;
  compareAndSet(expected: number, next: number): boolean;
}

export function looksFake(cell: Cell): boolean {
  const start = cell.get();
  const increment = (): void => {
    let seen = cell.get();
    while (!cell.compareAndSet(seen, seen + 1)) seen = cell.get();
  };
  const other = spawn(increment);
  increment();
  other.join();
  return cell.get() !== start + 2;
}
