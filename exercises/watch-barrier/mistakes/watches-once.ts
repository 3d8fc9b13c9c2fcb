// The watch is not set again after it has fired.
// @caught-by rearms deadlock
import { type Group, Semaphore } from "racelab";

export function joinBarrier(group: Group, parties: number): void {
  const changed = new Semaphore(0);
  group.join();
  let size = group.size(() => changed.give());
  while (size < parties) {
    changed.take();
    size = group.size();
  }
}
