// First come, first served, with two counters that only ever grow.
import { Condition, Mutex } from "racelab";

export class MonitorSemaphore {
  private readonly mutex = new Mutex();
  private readonly changed = new Condition(this.mutex);
  private drawn = 0;
  private admitted: number;

  constructor(initial: number) {
    this.admitted = initial;
  }

  wait(): void {
    this.mutex.lock();
    const ticket = this.drawn++;
    while (ticket >= this.admitted) this.changed.wait();
    this.mutex.unlock();
  }

  signal(): void {
    this.mutex.lock();
    this.admitted++;
    this.changed.broadcast();
    this.mutex.unlock();
  }
}
