// It never sets a watch.
// @caught-by waits busy-wait
// @earns nothing
import { type Group, sleep } from "racelab";

export function joinBarrier(group: Group, parties: number): void {
  group.join();
  while (group.size() < parties) sleep(1);
}
