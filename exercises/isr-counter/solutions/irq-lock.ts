// The handler takes irqLock too, for the sake of the second CPU. One read needs no lock.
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
    this.add(-1);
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
