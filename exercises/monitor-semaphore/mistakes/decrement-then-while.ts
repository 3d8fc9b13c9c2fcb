// The popular answer with `while`. A woken thread sees the debts of the others, and sleeps again.
// @caught-by wake-ups deadlock
import { Condition, Mutex } from "racelab";

export class MonitorSemaphore {
  private readonly mutex = new Mutex();
  private readonly changed = new Condition(this.mutex);
  private count: number;

  constructor(initial: number) {
    this.count = initial;
  }

  wait(): void {
    this.mutex.lock();
    this.count--;
    while (this.count < 0) this.changed.wait();
    this.mutex.unlock();
  }

  signal(): void {
    this.mutex.lock();
    this.count++;
    this.changed.signal();
    this.mutex.unlock();
  }
}
