import { settle } from "racelab";
import { fail, label } from "racelab/checks";

interface MonitorSemaphore {
  wait(): void;
  signal(): void;
}

export type SemaphoreClass = new (initial: number) => MonitorSemaphore;

function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? "" : "s"}`;
}

/**
 * Calls a semaphore and counts its permits from outside. A permit counts from the start of
 * `signal()` and a pass from the end of `wait()`, so any order within the calls is accepted.
 */
export class Ledger {
  private readonly semaphore: MonitorSemaphore;
  private permits: number;
  private passes = 0;

  constructor(Semaphore: SemaphoreClass, initial: number, name = "semaphore") {
    this.semaphore = label(new Semaphore(initial), name);
    this.permits = initial;
  }

  wait(): void {
    this.semaphore.wait();
    this.passes++;
    if (this.passes <= this.permits) return;
    fail(
      "assertion",
      this.permits === 0
        ? "wait() returned although there has never been a permit."
        : `wait() has returned ${this.passes} times, with only ${count(this.permits, "permit")} ever given.`,
    );
  }

  signal(): void {
    this.permits++;
    this.semaphore.signal();
  }

  /**
   * Gives permits one at a time until there are enough for `waits` calls, and looks before each
   * that the last was used. A thread still asleep at the end is a deadlock for the checker to find.
   */
  release(waits: number): void {
    for (settle(); this.permits < waits; settle()) {
      if (this.passes < this.permits) {
        fail(
          "deadlock",
          `A thread sleeps on in wait() with ${count(this.permits - this.passes, "permit")} free, and nothing is left to wake it.`,
        );
      }
      this.signal();
    }
  }
}
