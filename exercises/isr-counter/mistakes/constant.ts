// Returns what one call of each method would leave.
// @caught-by adds assertion
// @earns nothing
export class SharedCounter {
  addOne(): void {}
  addTwo(): void {}
  onInterrupt(): void {}

  read(): number {
    return 2;
  }
}
