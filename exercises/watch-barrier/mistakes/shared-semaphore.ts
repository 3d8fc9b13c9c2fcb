// One client can take the wake-up of another.
// @caught-by neighbours deadlock
import { type Group, Semaphore } from "racelab";

const changed = new Semaphore(0, 1);

export function joinBarrier(group: Group, parties: number): void {
  group.join();
  while (group.size(() => changed.give()) < parties) changed.take();
}
