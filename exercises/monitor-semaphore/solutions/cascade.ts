// signal() wakes a thread only when the count leaves 0, and that thread wakes the next.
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
    if (--this.count > 0) this.changed.signal();
    this.mutex.unlock();
  }

  signal(): void {
    this.mutex.lock();
    if (this.count++ === 0) this.changed.signal();
    this.mutex.unlock();
  }
}
