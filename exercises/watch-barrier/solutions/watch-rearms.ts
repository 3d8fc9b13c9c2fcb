// The watch sets itself again, and wakes the client only at the end. It is set before the join.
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
  look();
  group.join();
  full.take();
}
