import { Condition, Mutex } from "racelab";

class StartGate {
  private readonly mutex = new Mutex();
  private readonly opened = new Condition(this.mutex);

  pass(): void {
    // Sleep until the gate is open.
  }

  open(): void {
    // Let everyone through, now and from now on.
  }
}
