// expect: assertion|data-race
// The signaller knows that the waiter sleeps, wakes it, and only then stores the result.
import { assert, Condition, Mutex, spawn } from "racelab";

const mutex = new Mutex();
const done = new Condition(mutex);
let waiting = false;
let result = 0;

export function main(): void {
  const waiter = spawn(() => {
    mutex.lock();
    waiting = true;
    done.wait();
    mutex.unlock();
    assert(result === 42, "woken before the result was stored");
  });
  for (let seen = false; !seen;) {
    mutex.lock();
    seen = waiting;
    mutex.unlock();
  }
  done.signal();
  result = 42;
  waiter.join();
}
