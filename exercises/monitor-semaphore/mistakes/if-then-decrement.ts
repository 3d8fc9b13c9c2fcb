// A third thread takes the permit between the signal and the wake-up.
// @caught-by barging assertion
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
    if (this.count === 0) this.changed.wait();
    this.count--;
    this.mutex.unlock();
  }

  signal(): void {
    this.mutex.lock();
    this.count++;
    this.changed.signal();
    this.mutex.unlock();
  }
}
