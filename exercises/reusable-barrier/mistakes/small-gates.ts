// A gate keeps 8 permits, but more threads than that may have yet to reach it.
// @caught-by long deadlock
import { Mutex, Semaphore } from "racelab";

const MAX_PERMITS = 8;

export class Barrier {
  private readonly mutex = new Mutex();
  private readonly gates = [new Semaphore(0, MAX_PERMITS), new Semaphore(0, MAX_PERMITS)];
  private arrived = 0;
  private side = 0;

  constructor(private readonly parties: number) {}

  arrive(): void {
    this.mutex.lock();
    const gate = this.gates[this.side];
    const last = ++this.arrived === this.parties;
    if (last) {
      this.arrived = 0;
      this.side = 1 - this.side;
      for (let i = 1; i < this.parties; i++) gate.give();
    }
    this.mutex.unlock();
    if (!last) gate.take();
  }
}
