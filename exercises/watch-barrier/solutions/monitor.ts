// The mutex is held from the read to the wait, so the watch cannot signal in between.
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
  while (group.size(watch) < parties) changed.wait();
  mutex.unlock();
}
