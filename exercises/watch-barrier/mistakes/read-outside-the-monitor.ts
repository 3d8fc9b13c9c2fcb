// The watch can fire and signal between the read and the wait.
// @slip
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
  while (group.size(watch) < parties) {
    mutex.lock();
    changed.wait();
    mutex.unlock();
  }
}
