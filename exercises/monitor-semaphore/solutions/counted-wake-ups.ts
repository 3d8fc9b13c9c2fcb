// The count goes negative, as in the textbooks, and a second count tells real wake-ups from spurious ones.
import { Condition, Mutex } from "racelab";

export class MonitorSemaphore {
  private readonly mutex = new Mutex();
  private readonly changed = new Condition(this.mutex);
  private wakeUps = 0;
  private count: number;

  constructor(initial: number) {
    this.count = initial;
  }

  wait(): void {
    this.mutex.lock();
    if (--this.count < 0) {
      do this.changed.wait();
      while (this.wakeUps === 0);
      this.wakeUps--;
    }
    this.mutex.unlock();
  }

  signal(): void {
    this.mutex.lock();
    if (++this.count <= 0) {
      this.wakeUps++;
      this.changed.signal();
    }
    this.mutex.unlock();
  }
}
