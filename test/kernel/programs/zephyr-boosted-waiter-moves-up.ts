// expect: passed
// z_thread_prio_set() moves a waiter that inherits a priority up in its wait queue.
import { assert, configure, Mutex, settle, sleep, spawn } from "racelab";

const outer = new Mutex();
const inner = new Mutex();
const order: string[] = [];

function use(name: string): void {
  inner.lock();
  order.push(name);
  inner.unlock();
}

export function main(): void {
  configure({ scheduling: "priority" });
  inner.lock();
  const boosted = spawn(
    () => {
      outer.lock();
      use("boosted");
      outer.unlock();
    },
    { priority: 6 },
  );
  sleep(1);
  spawn(() => use("middle"), { priority: 4 });
  sleep(1);
  spawn(
    () => {
      outer.lock();
      outer.unlock();
    },
    { priority: 2 },
  );
  sleep(1);
  assert(boosted.priority() === 2);
  inner.unlock();
  settle();
  assert(order[0] === "boosted", "a waiter at priority 4 was served before one at 2");
}
