// The count never starts again, so the barrier stays open.
// @caught-by again assertion
import { Condition, Mutex } from "racelab";

export class Barrier {
  private readonly mutex = new Mutex();
  private readonly opened = new Condition(this.mutex);
  private arrived = 0;

  constructor(private readonly parties: number) {}

  arrive(): void {
    this.mutex.lock();
    if (++this.arrived === this.parties) {
      this.opened.broadcast();
    }
    while (this.arrived < this.parties) this.opened.wait();
    this.mutex.unlock();
  }
}
