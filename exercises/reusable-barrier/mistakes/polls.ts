// It wakes every tick to look.
// @caught-by sleeps busy-wait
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
    if (++this.arrived === this.parties) {
      this.arrived = 0;
      this.round++;
    }
    while (this.round === round) this.opened.wait(1);
    this.mutex.unlock();
  }
}
