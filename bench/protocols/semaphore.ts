// A counting semaphore built on a monitor. N threads each pass twice through a section for two.
import { assert, Atomic, Condition, Mutex, spawn } from "racelab";

const N = 4;
const ROUNDS = 2;
const PERMITS = 2;

class MonitorSemaphore {
  private readonly mutex = new Mutex();
  private readonly waiters = new Condition(this.mutex);

  constructor(private value: number) {}

  wait(): void {
    this.mutex.lock();
    while (this.value === 0) this.waiters.wait();
    this.value--;
    this.mutex.unlock();
  }

  signal(): void {
    this.mutex.lock();
    this.value++;
    this.waiters.signal();
    this.mutex.unlock();
  }
}

export function main(): void {
  const semaphore = new MonitorSemaphore(PERMITS);
  const inside = new Atomic(0);
  for (let thread = 0; thread < N; thread++) {
    spawn(() => {
      for (let round = 0; round < ROUNDS; round++) {
        semaphore.wait();
        assert(inside.add(1) < PERMITS);
        inside.add(-1);
        semaphore.signal();
      }
    });
  }
}
