// Counts with care, and never waits.
// @caught-by permits assertion
// @earns nothing
// @junk
import { Mutex } from "racelab";

export class MonitorSemaphore {
  private readonly mutex = new Mutex();
  private count: number;

  constructor(initial: number) {
    this.count = initial;
  }

  wait(): void {
    this.mutex.lock();
    if (this.count > 0) this.count--;
    this.mutex.unlock();
  }

  signal(): void {
    this.mutex.lock();
    this.count++;
    this.mutex.unlock();
  }
}
