// expect: assertion
// A declared difference: on Zephyr this passes.
// There a timeout lowers only the owner of that mutex.
import { assert, configure, Mutex, Semaphore, sleep, spawn } from "racelab";

const near = new Mutex();
const far = new Mutex();
const release = new Semaphore(0);

export function main(): void {
  configure({ scheduling: "priority" });
  const deep = spawn(
    () => {
      far.lock();
      release.take();
      far.unlock();
    },
    { priority: 9 },
  );
  sleep(1);
  spawn(
    () => {
      near.lock();
      far.lock();
      far.unlock();
      near.unlock();
    },
    { priority: 7 },
  );
  sleep(1);
  assert(!near.lock(3));
  const priority = deep.priority();
  release.give();
  assert(priority === 0, "the second owner in the chain lost its boost");
}
