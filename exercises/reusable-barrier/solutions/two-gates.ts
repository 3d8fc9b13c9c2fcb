// Semaphores only. Nobody gets through the second gate until all are through the first.
import { Semaphore } from "racelab";

class Gate {
  private readonly guard = new Semaphore(1);
  private readonly passes = new Semaphore(0);
  private arrived = 0;

  constructor(private readonly parties: number) {}

  pass(): void {
    this.guard.take();
    const last = ++this.arrived === this.parties;
    if (last) this.arrived = 0;
    this.guard.give();
    if (!last) this.passes.take();
    else for (let i = 1; i < this.parties; i++) this.passes.give();
  }
}

export class Barrier {
  private readonly gates: Gate[];

  constructor(parties: number) {
    this.gates = [new Gate(parties), new Gate(parties)];
  }

  arrive(): void {
    for (const gate of this.gates) gate.pass();
  }
}
