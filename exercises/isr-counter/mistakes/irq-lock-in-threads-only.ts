// Right on one CPU. On two, the handler runs beside the thread.
// @caught-by two-cpus assertion
// @slip
import { irqLock, irqUnlock } from "racelab";

export class SharedCounter {
  private count = 0;

  addOne(): void {
    this.add(1);
  }

  addTwo(): void {
    this.add(2);
  }

  onInterrupt(): void {
    this.count--;
  }

  read(): number {
    return this.count;
  }

  private add(amount: number): void {
    const key = irqLock();
    this.count += amount;
    irqUnlock(key);
  }
}
