// It looks at the round without the mutex, to save locking it again.
// @caught-by three data-race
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
    if (++this.arrived === this.parties) {
      this.arrived = 0;
      this.round++;
      this.opened.broadcast();
    }
    this.mutex.unlock();
    if (this.round !== round) return;
    this.mutex.lock();
    while (this.round === round) this.opened.wait();
    this.mutex.unlock();
  }
}
