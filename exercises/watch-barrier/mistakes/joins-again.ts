// It joins on every pass of its loop.
// @caught-by waits assertion
// @earns nothing
import { type Group, Semaphore } from "racelab";

export function joinBarrier(group: Group, parties: number): void {
  const changed = new Semaphore(0);
  for (;;) {
    group.join();
    if (group.size(() => changed.give()) >= parties) return;
    changed.take();
  }
}
