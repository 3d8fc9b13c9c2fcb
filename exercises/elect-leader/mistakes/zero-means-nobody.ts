// Candidate 0 wins, and the place still looks empty.
// @caught-by id-zero wrong-result
// @slip
import { Atomic } from "racelab";

const NOBODY = 0;

export class Election {
  private readonly leader = new Atomic(NOBODY);

  propose(id: number): number {
    this.leader.compareAndSet(NOBODY, id);
    return this.leader.get();
  }
}
