// expect: deadlock|livelock|starvation
// The handler waits for a flag that is set under a mutex, and can land on the mutex's holder.
import { Atomic, interrupt, Mutex, spawn } from "racelab";

const mutex = new Mutex();
const flag = new Atomic(false);

function raiseFlag(): void {
  mutex.lock();
  flag.set(true);
  mutex.unlock();
}

export function main(): void {
  spawn(raiseFlag);
  spawn(raiseFlag);
  interrupt(() => {
    while (!flag.get());
  });
}
