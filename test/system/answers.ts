const semaphore = (wait, signal) => `// @answer monitor-semaphore
import { Condition, Mutex } from "racelab";

export class MonitorSemaphore {
  private readonly mutex = new Mutex();
  private readonly freed = new Condition(this.mutex);
  private count: number;

  constructor(initial: number) {
    this.count = initial;
  }

  wait(): void {
    this.mutex.lock();
    ${wait} (this.count === 0) this.freed.wait();
    this.count--;
    this.mutex.unlock();
  }

  signal(): void {
    this.mutex.lock();
    this.count++;
    ${signal}
    this.mutex.unlock();
  }
}`;

export const correctSemaphore = semaphore("while", "this.freed.signal();");

/** A third thread can take the permit between the signal and the waiter's return. */
export const bargingSemaphore = semaphore("if", "this.freed.signal();");

/** Right in behaviour, with a type error on line 23. */
export const mistypedSemaphore = semaphore(
  "while",
  "const woken: string = this.freed.broadcast();",
);

export const racyCounter = `// @answer isr-counter
class SharedCounter {
  private count = 0;
  addOne(): void {
    this.count++;
  }
  addTwo(): void {
    this.count += 2;
  }
  onInterrupt(): void {
    this.count--;
  }
  read(): number {
    return this.count;
  }
}`;
