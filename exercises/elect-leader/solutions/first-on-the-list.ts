// Every candidate joins a list, and the one at its head leads.
import { Atomic } from "racelab";

export class Election {
  private readonly candidates = new Atomic<readonly number[]>([]);

  propose(id: number): number {
    for (;;) {
      const before = this.candidates.get();
      const after = [...before, id];
      if (this.candidates.compareAndSet(before, after)) return after[0];
    }
  }
}
