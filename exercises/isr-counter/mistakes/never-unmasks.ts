// addTwo() forgets to let interrupts in again.
// @caught-by unmasks assertion
// @slip
import { irqLock, irqUnlock } from "racelab";

export class SharedCounter {
  private count = 0;

  addOne(): void {
    const key = irqLock();
    this.count++;
    irqUnlock(key);
  }

  addTwo(): void {
    irqLock();
    this.count += 2;
  }

  onInterrupt(): void {
    const key = irqLock();
    this.count--;
    irqUnlock(key);
  }

  read(): number {
    return this.count;
  }
}
