// A fast thread walks through while the round before is still draining.
// @caught-by again assertion
import { Condition, Mutex } from "racelab";

export class Barrier {
  private readonly mutex = new Mutex();
  private readonly changed = new Condition(this.mutex);
  private inside = 0;
  private draining = false;

  constructor(private readonly parties: number) {}

  arrive(): void {
    this.mutex.lock();
    if (++this.inside === this.parties) {
      this.draining = true;
      this.changed.broadcast();
    }
    while (!this.draining) this.changed.wait();
    if (--this.inside === 0) {
      this.draining = false;
      this.changed.broadcast();
    }
    this.mutex.unlock();
  }
}
