// Of two signals in a row, only the first wakes anybody.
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
    while (this.count === 0) this.changed.wait();
    this.count--;
    this.mutex.unlock();
  }

  signal(): void {
    this.mutex.lock();
    if (this.count++ === 0) this.changed.signal();
    this.mutex.unlock();
  }
}
