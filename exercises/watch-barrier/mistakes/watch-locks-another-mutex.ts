// The watch is synchronised, but not with the client.
// @slip
// @caught-by gap deadlock
import { Condition, type Group, Mutex } from "racelab";

export function joinBarrier(group: Group, parties: number): void {
  const mutex = new Mutex();
  const watchMutex = new Mutex();
  const changed = new Condition(mutex);
  const watch = (): void => {
    watchMutex.lock();
    changed.signal();
    watchMutex.unlock();
  };
  group.join();
  mutex.lock();
  while (group.size(watch) < parties) changed.wait();
  mutex.unlock();
}
