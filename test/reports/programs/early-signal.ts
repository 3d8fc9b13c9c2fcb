import { Condition, Mutex, spawn } from "racelab";

const mutex = new Mutex();
const done = new Condition(mutex);

function work(): void {
  mutex.lock();
  done.signal();
  mutex.unlock();
}

export function main(): void {
  spawn(work, { name: "worker" });
  mutex.lock();
  done.wait();
  mutex.unlock();
}
