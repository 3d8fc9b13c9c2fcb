// A fast thread raises the count again before a sleeper has seen it at 0.
// @caught-by again deadlock
// @slip
import { Condition, Mutex } from "racelab";

export class Barrier {
  private readonly mutex = new Mutex();
  private readonly opened = new Condition(this.mutex);
  private arrived = 0;

  constructor(private readonly parties: number) {}

  arrive(): void {
    this.mutex.lock();
    if (++this.arrived === this.parties) {
      this.arrived = 0;
      this.opened.broadcast();
    }
    while (this.arrived !== 0) this.opened.wait();
    this.mutex.unlock();
  }
}
