// Nobody signals, so it wakes up now and then to look.
// @caught-by sleeps busy-wait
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
    while (this.count === 0) this.changed.wait(10);
    this.count--;
    this.mutex.unlock();
  }

  signal(): void {
    this.mutex.lock();
    this.count++;
    this.mutex.unlock();
  }
}
