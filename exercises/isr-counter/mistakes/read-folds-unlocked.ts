// read() moves the pending interrupts into the count, and loses one that arrives meanwhile.
// @caught-by reads assertion
import { Atomic } from "racelab";

export class SharedCounter {
  private readonly count = new Atomic(0);
  private pending = 0;

  addOne(): void {
    this.add(1);
  }

  addTwo(): void {
    this.add(2);
  }

  onInterrupt(): void {
    this.pending++;
  }

  read(): number {
    this.count.add(-this.pending);
    this.pending = 0;
    return this.count.get();
  }

  private add(amount: number): void {
    this.count.add(amount);
  }
}
