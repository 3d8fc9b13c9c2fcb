import { Atomic } from "racelab";

class Election {
  propose(id: number): number {
    // Stand for election, and return the id of the one leader.
    return id;
  }
}
