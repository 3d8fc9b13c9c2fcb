// The first to arrive sleeps, even when it is also the last.
// @caught-by alone deadlock
// @slip
import { Condition, Mutex } from "racelab";

export class Barrier {
  private readonly mutex = new Mutex();
  private readonly opened = new Condition(this.mutex);
  private arrived = 0;
  private round = 0;

  constructor(private readonly parties: number) {}

  arrive(): void {
    this.mutex.lock();
    const round = this.round;
    if (this.arrived++ > 0 && this.arrived === this.parties) {
      this.arrived = 0;
      this.round++;
      this.opened.broadcast();
    }
    while (this.round === round) this.opened.wait();
    this.mutex.unlock();
  }
}
