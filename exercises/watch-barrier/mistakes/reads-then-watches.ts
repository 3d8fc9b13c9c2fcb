// The last join can come between the read and the setting of the watch.
// @caught-by gap deadlock
import { type Group, Semaphore } from "racelab";

export function joinBarrier(group: Group, parties: number): void {
  const changed = new Semaphore(0);
  group.join();
  while (group.size() < parties) {
    group.size(() => changed.give());
    changed.take();
  }
}
