// The losers depend on a thread that may have stalled.
// @caught-by lock-free busy-wait
// @slip
import { Atomic, yieldNow } from "racelab";

const NOBODY = -1;

export class Election {
  private readonly taken = new Atomic(false);
  private readonly leader = new Atomic(NOBODY);

  propose(id: number): number {
    if (!this.taken.swap(true)) this.leader.set(id);
    while (this.leader.get() === NOBODY) yieldNow();
    return this.leader.get();
  }
}
