import { spawn } from "racelab";

interface Cell {
  get(): number;
  compareAndSet(expected: number, next: number): boolean;
}

function looksFake(cell: Cell): boolean {
  // Return true if the cell does something that a real compare-and-swap never could.
  return false;
}
