// Only the first read is outside the monitor, and that is enough to hang.
// @caught-by gap deadlock
import { Condition, type Group, Mutex } from "racelab";

export function joinBarrier(group: Group, parties: number): void {
  const mutex = new Mutex();
  const changed = new Condition(mutex);
  const watch = (): void => {
    mutex.lock();
    changed.signal();
    mutex.unlock();
  };
  group.join();
  let size = group.size(watch);
  mutex.lock();
  while (size < parties) {
    changed.wait();
    size = group.size(watch);
  }
  mutex.unlock();
}
