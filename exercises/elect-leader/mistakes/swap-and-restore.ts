// A loser puts the winner back, but a third candidate can look before it has.
// @caught-by three not-linearizable
import { Atomic } from "racelab";

const NOBODY = -1;

export class Election {
  private readonly leader = new Atomic(NOBODY);

  propose(id: number): number {
    const before = this.leader.swap(id);
    if (before === NOBODY) return id;
    this.leader.set(before);
    return before;
  }
}
