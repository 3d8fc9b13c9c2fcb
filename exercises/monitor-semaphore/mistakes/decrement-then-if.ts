// The popular answer. It takes any wake-up for a permit, which is right until one is spurious.
// @caught-by spurious assertion
// @slip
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
    if (this.count < 0) this.changed.wait();
    this.mutex.unlock();
  }

  signal(): void {
    this.mutex.lock();
    this.count++;
    this.changed.signal();
    this.mutex.unlock();
  }
}
