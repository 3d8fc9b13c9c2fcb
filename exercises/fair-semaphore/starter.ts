import { Condition, FOREVER, Mutex } from "racelab";

class FairSemaphore {
  private readonly mutex = new Mutex();

  constructor(initial: number, limit: number) {
    // Start with `initial` permits, and never keep more than `limit` spare.
  }

  take(timeout: number = FOREVER): boolean {
    // Wait in line for a permit, but for no more than `timeout` ticks.
    return false;
  }

  give(): void {
    // Serve the first in line, or keep the permit.
  }
}
