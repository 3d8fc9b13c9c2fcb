// It turns interrupts on even for a caller that had masked them.
// @caught-by unmasks assertion
// @slip
import { irqLock, irqUnlock } from "racelab";

export class SharedCounter {
  private count = 0;

  add(d: number): void {
    irqLock();
    this.count += d;
    irqUnlock(0);
  }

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
}
