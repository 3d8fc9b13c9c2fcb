// A Spinlock masks interrupts on this CPU, and keeps the other CPU out.
import { Spinlock } from "racelab";

export class SharedCounter {
  private readonly lock = new Spinlock();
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
    const key = this.lock.lock();
    const value = this.count;
    this.lock.unlock(key);
    return value;
  }

  private add(amount: number): void {
    const key = this.lock.lock();
    this.count += amount;
    this.lock.unlock(key);
  }
}
