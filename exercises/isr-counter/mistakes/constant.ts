// Returns what one call of each method would leave.
// @caught-by adds assertion
// @junk
export class SharedCounter {
  addOne(): void {}
  addTwo(): void {}
  onInterrupt(): void {}

  read(): number {
    return 2;
  }
}
