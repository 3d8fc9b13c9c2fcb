// The count is a module variable, so all semaphores share it.
// @caught-by stock assertion
import { Condition, Mutex } from "racelab";

let count = 0;

export class MonitorSemaphore {
  private readonly mutex = new Mutex();
  private readonly changed = new Condition(this.mutex);

  constructor(initial: number) {
    count = initial;
  }

  wait(): void {
    this.mutex.lock();
    while (count === 0) this.changed.wait();
    count--;
    this.mutex.unlock();
  }

  signal(): void {
    this.mutex.lock();
    count++;
    this.changed.signal();
    this.mutex.unlock();
  }
}
