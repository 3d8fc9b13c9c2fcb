// Always starts empty.
// @caught-by sleeps deadlock
import { Condition, Mutex } from "racelab";

export class MonitorSemaphore {
  private readonly mutex = new Mutex();
  private readonly changed = new Condition(this.mutex);
  private count = 0;

  wait(): void {
    this.mutex.lock();
    while (this.count === 0) this.changed.wait();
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
