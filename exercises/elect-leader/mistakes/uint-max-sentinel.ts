// The mark for "nobody" is a possible id.
// @slip
// @caught-by id-zero wrong-result
import { Atomic } from "racelab";

const NOBODY = 0xffffffff;

export class Election {
  private readonly leader = new Atomic(NOBODY);

  propose(id: number): number {
    this.leader.compareAndSet(NOBODY, id);
    return this.leader.get();
  }
}
