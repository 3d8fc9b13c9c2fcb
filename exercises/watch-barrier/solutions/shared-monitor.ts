// All clients in the program share one monitor, so a watch wakes them all.
import { Condition, type Group, Mutex } from "racelab";

const mutex = new Mutex();
const changed = new Condition(mutex);

function wakeAll(): void {
  mutex.lock();
  changed.broadcast();
  mutex.unlock();
}

export function joinBarrier(group: Group, parties: number): void {
  mutex.lock();
  try {
    group.join();
    while (group.size(wakeAll) < parties) changed.wait();
  } finally {
    mutex.unlock();
  }
}
