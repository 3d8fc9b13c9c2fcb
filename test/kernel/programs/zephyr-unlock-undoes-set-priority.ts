// expect: assertion
// A declared difference: on Zephyr this passes.
// k_mutex_unlock() puts back the priority that the thread had when it took the mutex.
import { assert, configure, currentThread, Mutex } from "racelab";

const mutex = new Mutex();

export function main(): void {
  configure({ scheduling: "priority" });
  mutex.lock();
  currentThread().setPriority(5);
  mutex.unlock();
  assert(currentThread().priority() === 0);
}
