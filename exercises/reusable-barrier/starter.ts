import { Condition, Mutex, Semaphore } from "racelab";

class Barrier {
  constructor(parties: number) {
    // Exactly `parties` threads will use this barrier.
  }

  arrive(): void {
    // Sleep until all have arrived in this round.
  }
}
