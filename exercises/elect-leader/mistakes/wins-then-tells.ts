// A loser can look before the winner has written its id.
// @caught-by agree not-linearizable
import { Atomic } from "racelab";

const NOBODY = -1;

export class Election {
  private readonly taken = new Atomic(false);
  private readonly leader = new Atomic(NOBODY);

  propose(id: number): number {
    if (!this.taken.swap(true)) this.leader.set(id);
    return this.leader.get();
  }
}
