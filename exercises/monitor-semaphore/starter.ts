import { Condition, Mutex } from "racelab";

class MonitorSemaphore {
  private readonly mutex = new Mutex();
  private readonly changed = new Condition(this.mutex);

  constructor(initial: number) {
    // Start with `initial` permits.
  }

  wait(): void {
    // Take one permit. If there is none, sleep until there is.
  }

  signal(): void {
    // Add one permit.
  }
}
