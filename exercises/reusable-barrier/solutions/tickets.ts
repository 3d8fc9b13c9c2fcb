// One counter that only grows. A ticket says at which count its round is full.
import { Condition, Mutex } from "racelab";

export class Barrier {
  private readonly mutex = new Mutex();
  private readonly opened = new Condition(this.mutex);
  private arrivals = 0;

  constructor(private readonly parties: number) {}

  arrive(): void {
    this.mutex.lock();
    try {
      const full = Math.ceil(++this.arrivals / this.parties) * this.parties;
      if (this.arrivals === full) this.opened.broadcast();
      while (this.arrivals < full) this.opened.wait();
    } finally {
      this.mutex.unlock();
    }
  }
}
