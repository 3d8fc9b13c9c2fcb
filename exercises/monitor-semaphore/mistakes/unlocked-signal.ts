// signal() changes the count without the mutex, and can slip in between the test and the sleep.
// @caught-by permits deadlock
// @earns sleeps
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
    this.count++;
    this.changed.signal();
  }
}
