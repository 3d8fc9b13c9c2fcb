import { Condition, type Group, Mutex, Semaphore } from "racelab";

function joinBarrier(group: Group, parties: number): void {
  // Join the group, and sleep until it has `parties` members.
}
