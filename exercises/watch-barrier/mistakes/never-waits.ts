// It joins, and goes straight on.
// @junk
// @caught-by waits assertion
// @earns nothing
import { type Group } from "racelab";

export function joinBarrier(group: Group): void {
  group.join();
}
