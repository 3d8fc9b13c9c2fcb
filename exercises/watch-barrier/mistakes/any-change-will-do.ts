// It takes the first change for the last.
// @caught-by rearms assertion
// @caught-by spurious assertion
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
  mutex.lock();
  if (group.size(watch) < parties) changed.wait();
  mutex.unlock();
}
