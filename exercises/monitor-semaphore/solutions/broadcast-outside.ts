// Wakes everybody, only when the count leaves 0, and after unlocking.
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
    try {
      while (this.count < 1) this.changed.wait();
      this.count -= 1;
    } finally {
      this.mutex.unlock();
    }
  }

  signal(): void {
    this.mutex.lock();
    const wasEmpty = this.count++ === 0;
    this.mutex.unlock();
    if (wasEmpty) this.changed.broadcast();
  }
}
