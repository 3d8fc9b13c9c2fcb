// Safe only while no two threads call the same method.
// @caught-by threads assertion
export class SharedCounter {
  private ones = 0;
  private twos = 0;
  private interrupts = 0;

  addOne(): void {
    this.ones++;
  }

  addTwo(): void {
    this.twos++;
  }

  onInterrupt(): void {
    this.interrupts++;
  }

  read(): number {
    return this.ones + 2 * this.twos - this.interrupts;
  }
}
