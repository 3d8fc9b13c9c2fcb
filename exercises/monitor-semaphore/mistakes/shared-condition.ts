// All semaphores share one condition, so a signal can wake a thread that waits on another.
// @caught-by stock deadlock
import { Condition, Mutex } from "racelab";

const mutex = new Mutex();
const changed = new Condition(mutex);

export class MonitorSemaphore {
  constructor(private count: number) {}

  wait(): void {
    mutex.lock();
    while (this.count === 0) changed.wait();
    this.count--;
    mutex.unlock();
  }

  signal(): void {
    mutex.lock();
    this.count++;
    changed.signal();
    mutex.unlock();
  }
}
