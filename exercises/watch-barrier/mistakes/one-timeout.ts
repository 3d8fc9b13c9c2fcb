// It stops polling after the first look, but should not have begun.
// @caught-by rearms busy-wait
import { FOREVER, type Group, Semaphore } from "racelab";

export function joinBarrier(group: Group, parties: number): void {
  const changed = new Semaphore(0);
  group.join();
  for (let timeout = 1; group.size(() => changed.give()) < parties; timeout = FOREVER) {
    changed.take(timeout);
  }
}
