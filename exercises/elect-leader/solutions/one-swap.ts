// Only the first compare-and-swap finds the place empty.
import { Atomic } from "racelab";

const NOBODY = -1;

export class Election {
  private readonly leader = new Atomic(NOBODY);

  propose(id: number): number {
    this.leader.compareAndSet(NOBODY, id);
    return this.leader.get();
  }
}
