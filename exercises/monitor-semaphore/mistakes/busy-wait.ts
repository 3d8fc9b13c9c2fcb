// Correct, except that it burns the processor while it waits.
// @caught-by sleeps busy-wait
// @slip
import { Mutex } from "racelab";

export class MonitorSemaphore {
  private readonly mutex = new Mutex();
  private count: number;

  constructor(initial: number) {
    this.count = initial;
  }

  wait(): void {
    this.mutex.lock();
    while (this.count === 0) {
      this.mutex.unlock();
      this.mutex.lock();
    }
    this.count--;
    this.mutex.unlock();
  }

  signal(): void {
    this.mutex.lock();
    this.count++;
    this.mutex.unlock();
  }
}
