// A timeout hides the lost wake-up, by polling.
// @slip
// @caught-by rearms busy-wait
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
    changed.wait(100);
    mutex.unlock();
  }
}
