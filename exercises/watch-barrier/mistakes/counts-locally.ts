// It counts the clients in this program, and misses those on other machines.
// @caught-by waits deadlock
// @earns nothing
import { Condition, type Group, Mutex } from "racelab";

const mutex = new Mutex();
const changed = new Condition(mutex);

let arrived = 0;

export function joinBarrier(group: Group, parties: number): void {
  mutex.lock();
  try {
    group.join();
    arrived++;
    changed.broadcast();
    while (arrived < parties) changed.wait();
  } finally {
    mutex.unlock();
  }
}
