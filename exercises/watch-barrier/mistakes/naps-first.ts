// It polls twice, and only then trusts a watch.
// @caught-by rearms busy-wait
import { type Group, Semaphore, sleep } from "racelab";

export function joinBarrier(group: Group, parties: number): void {
  const changed = new Semaphore(0);
  group.join();
  for (let naps = 0; naps < 2 && group.size() < parties; naps++) sleep(100);
  while (group.size(() => changed.give()) < parties) changed.take();
}
