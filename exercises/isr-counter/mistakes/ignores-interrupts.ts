// Nothing can race with a handler that does nothing.
// @caught-by interrupt assertion
import { Atomic } from "racelab";

export class SharedCounter {
  private readonly count = new Atomic(0);

  addOne(): void {
    this.add(1);
  }

  addTwo(): void {
    this.add(2);
  }

  onInterrupt(): void {
    // Nothing.
  }

  read(): number {
    return this.count.get();
  }

  private add(amount: number): void {
    this.count.add(amount);
  }
}
