// The watch signals only when the group is full, but a wake-up can be spurious.
// @slip
// @caught-by spurious assertion
import { Condition, type Group, Mutex } from "racelab";

export function joinBarrier(group: Group, parties: number): void {
  const mutex = new Mutex();
  const changed = new Condition(mutex);
  const watch = (): void => {
    mutex.lock();
    if (group.size(watch) >= parties) changed.signal();
    mutex.unlock();
  };
  group.join();
  mutex.lock();
  if (group.size(watch) < parties) changed.wait();
  mutex.unlock();
}
