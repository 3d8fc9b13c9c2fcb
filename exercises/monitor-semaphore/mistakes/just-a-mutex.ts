// A mutex has an owner and no count.
// @caught-by permits assertion
// @earns nothing
// @junk
import { Mutex } from "racelab";

export class MonitorSemaphore {
  private readonly mutex = new Mutex();

  wait(): void {
    this.mutex.lock();
  }

  signal(): void {
    this.mutex.lock();
    this.mutex.unlock();
  }
}
