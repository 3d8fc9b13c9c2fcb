// All barriers count in one variable.
// @caught-by separate assertion
import { Condition, Mutex } from "racelab";

let arrived = 0;

export class Barrier {
  private readonly mutex = new Mutex();
  private readonly opened = new Condition(this.mutex);
  private round = 0;

  constructor(private readonly parties: number) {}

  arrive(): void {
    this.mutex.lock();
    const round = this.round;
    if (++arrived === this.parties) {
      arrived = 0;
      this.round++;
      this.opened.broadcast();
    }
    while (this.round === round) this.opened.wait();
    this.mutex.unlock();
  }
}
