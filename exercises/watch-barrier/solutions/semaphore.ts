// A semaphore remembers a wake-up that comes early.
import { type Group, Semaphore } from "racelab";

export function joinBarrier(group: Group, parties: number): void {
  const changed = new Semaphore(0);
  group.join();
  while (group.size(() => changed.give()) < parties) changed.take();
}
