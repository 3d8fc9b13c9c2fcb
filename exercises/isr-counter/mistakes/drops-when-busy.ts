// The handler does not wait for the lock: it gives up, and its update with it.
// @caught-by interrupt assertion
import { Atomic } from "racelab";

export class SharedCounter {
  private readonly busy = new Atomic(false);
  private count = 0;

  addOne(): void {
    this.add(1);
  }

  addTwo(): void {
    this.add(2);
  }

  onInterrupt(): void {
    if (this.busy.swap(true)) return;
    this.count--;
    this.busy.set(false);
  }

  read(): number {
    return this.count;
  }

  private add(amount: number): void {
    while (this.busy.swap(true)) {
      // Spin.
    }
    this.count += amount;
    this.busy.set(false);
  }
}
