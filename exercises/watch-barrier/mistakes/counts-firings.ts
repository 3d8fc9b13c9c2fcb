// One firing can stand for several joins.
// @caught-by gap deadlock
// @caught-by burst deadlock
import { type Group, Semaphore } from "racelab";

export function joinBarrier(group: Group, parties: number): void {
  const changed = new Semaphore(0);
  group.join();
  const watch = (): void => {
    group.size(watch);
    changed.give();
  };
  for (let size = group.size(watch); size < parties; size++) changed.take();
}
