// Each update is a read and then a write, and anything can come between them.
// @caught-by threads assertion
// @caught-by interrupt assertion
// @junk
export class SharedCounter {
  private count = 0;

  addOne(): void {
    this.count++;
  }

  addTwo(): void {
    this.count += 2;
  }

  onInterrupt(): void {
    this.count--;
  }

  read(): number {
    return this.count;
  }
}
