import { NO_WAIT, settle, spawn } from "racelab";
import { fail, label } from "racelab/checks";

export interface FairSemaphore {
  take(timeout?: number): boolean;
  give(): void;
}

export type SemaphoreClass = new (initial: number, limit: number) => FairSemaphore;

/**
 * Calls a semaphore and counts its permits from outside. Only threads that were seen asleep, one
 * after another, have a known order. All others come after those, in any order.
 */
export class Ledger {
  private readonly semaphore: FairSemaphore;
  private permits: number;
  private passes = 0;
  private queued = 0;
  private latePasses = 0;
  private waiting = 0;

  constructor(
    Semaphore: SemaphoreClass,
    initial: number,
    private readonly limit: number,
    name = "semaphore",
  ) {
    this.semaphore = label(new Semaphore(initial, limit), name);
    this.permits = initial;
  }

  /** Lets `count` threads fall asleep on the empty semaphore. */
  queue(count: number, role = "waiter"): void {
    while (this.queued < count) {
      const place = ++this.queued;
      const wait = (): void => {
        this.call(undefined);
        if (place > this.permits)
          fail(
            "assertion",
            `Waiter ${place} gets a permit that belongs to a thread that came before it.`,
          );
      };
      spawn(wait, { name: `${role} ${place}` });
      settle();
    }
  }

  take(timeout?: number): void {
    if (this.call(timeout) && this.queued + ++this.latePasses > this.permits)
      fail(
        "assertion",
        "A newcomer gets a permit that belongs to a thread that was already waiting.",
      );
  }

  give(): void {
    this.permits++;
    this.semaphore.give();
  }

  /** Serves those who are still asleep, one at a time, and then counts what is left. */
  close(): void {
    for (settle(); this.waiting > 0; settle()) {
      if (this.passes < this.permits)
        fail(
          "deadlock",
          "A thread sleeps on in take(), although a permit was given that nobody has got.",
        );
      this.give();
    }
    const spare = Math.min(this.permits - this.passes, this.limit);
    for (let found = 0; found < spare; found++) {
      if (!this.semaphore.take(NO_WAIT))
        fail(
          "assertion",
          `The spare permits should number ${spare}, but take(NO_WAIT) finds ${found}.`,
        );
    }
    if (this.semaphore.take(NO_WAIT))
      fail("assertion", `The spare permits should number ${spare}, but take(NO_WAIT) finds more.`);
  }

  private call(timeout: number | undefined): boolean {
    this.waiting++;
    const got = timeout === undefined ? this.semaphore.take() : this.semaphore.take(timeout);
    this.waiting--;
    if (!got && timeout === undefined)
      fail("wrong-result", `take() with no timeout returns ${got}.`);
    if (got && ++this.passes > this.permits)
      fail("assertion", "take() returns true, but there is no permit for it.");
    return got;
  }
}
