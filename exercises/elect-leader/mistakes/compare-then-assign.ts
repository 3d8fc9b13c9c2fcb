// Two atomic calls are not one.
// @caught-by agree not-linearizable
// @slip
import { Atomic } from "racelab";

const NOBODY = -1;

export class Election {
  private readonly leader = new Atomic(NOBODY);

  propose(id: number): number {
    if (this.leader.get() === NOBODY) this.leader.set(id);
    return this.leader.get();
  }
}
