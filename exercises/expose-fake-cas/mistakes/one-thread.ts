// Calls that do not overlap cannot show the gap.
// @caught-by tells-apart wrong-result
// @earns nothing
// @junk
interface Cell {
  get(): number;
  compareAndSet(expected: number, next: number): boolean;
}

export function looksFake(cell: Cell): boolean {
  const start = cell.get();
  return cell.compareAndSet(start, start + 1) && cell.compareAndSet(start, start + 2);
}
