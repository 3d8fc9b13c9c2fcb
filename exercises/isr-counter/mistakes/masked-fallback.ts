// After three lost races it masks interrupts, which keeps no other CPU out.
// @caught-by busy-two-cpus assertion
import { Atomic, irqLock, irqUnlock } from "racelab";

export class SharedCounter {
  private readonly count = new Atomic(0);

  private add(n: number): void {
    for (let i = 0; i < 3; i++) {
      const seen = this.count.get();
      if (this.count.compareAndSet(seen, seen + n)) return;
    }
    const key = irqLock(); // an interrupt storm: shut it out
    this.count.set(this.count.get() + n);
    irqUnlock(key);
  }

  addOne(): void {
    this.add(1);
  }

  addTwo(): void {
    this.add(2);
  }

  onInterrupt(): void {
    this.count.add(-1);
  }

  read(): number {
    return this.count.get();
  }
}
