// The updates mask interrupts, but read() takes the same flag without doing so.
// @caught-by reads livelock
import { Atomic, irqLock, irqUnlock } from "racelab";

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
    this.add(-1);
  }

  read(): number {
    while (this.busy.swap(true)) {
      // Spin.
    }
    const value = this.count;
    this.busy.set(false);
    return value;
  }

  private add(amount: number): void {
    const key = irqLock();
    while (this.busy.swap(true)) {
      // Spin.
    }
    this.count += amount;
    this.busy.set(false);
    irqUnlock(key);
  }
}
