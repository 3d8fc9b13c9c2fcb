// A spinlock made by hand: interrupts go off before the flag is taken.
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
    return this.count;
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
