// It waits for a change before it looks, so the last client waits for ever.
// @caught-by last deadlock
import { Semaphore } from "racelab";

interface Group {
  join(): void;
  size(watch?: () => void): number;
}

export function joinBarrier(group: Group, parties: number): void {
  const full = new Semaphore(0, 1);
  function look(): void {
    if (group.size(look) === parties) full.give();
  }
  group.join();
  group.size(look);
  full.take();
}
