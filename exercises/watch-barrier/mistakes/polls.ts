// It never sets a watch.
// @slip
// @caught-by rearms busy-wait
import { type Group, sleep } from "racelab";

export function joinBarrier(group: Group, parties: number): void {
  group.join();
  while (group.size() < parties) sleep(1);
}
