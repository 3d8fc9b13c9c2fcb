import { FOREVER, Mutex, NO_WAIT, Semaphore, spawn } from "racelab";
import { fail, type Given, label } from "racelab/checks";

export interface Lock {
  lock(timeout?: number): boolean;
  unlock(): void;
}

export type WithBoth = (first: Lock, second: Lock, timeout: number, work: () => unknown) => boolean;
export type Kind = "mutex" | "semaphore";

/** What `Locks` makes, as a student would write it. */
export function locksCode(kind: Kind, names: string): string {
  const adapter =
    "const asLock = (s: Semaphore) => ({ lock: (t?: number) => s.take(t), unlock: () => s.give() });";
  const make = kind === "mutex" ? "new Mutex()" : "asLock(new Semaphore(1, 1))";
  const lines = [...names].map((name) => `const ${name} = ${make};`);
  return [...(kind === "mutex" ? [] : [adapter]), ...lines].join("\n");
}

export function callCode({ pair = "AB", timeout }: Given, work = "() => {}"): string {
  return `withBoth(${pair[0]}, ${pair[1]}, ${timeout}, ${work})`;
}

/** Locks named by letters. */
export class Locks {
  private readonly locks = new Map<string, Lock>();
  private readonly inUse = new Map<string, boolean>();

  constructor(
    private readonly withBoth: WithBoth,
    private readonly kind: Kind,
    names: string,
  ) {
    for (const name of names) {
      this.locks.set(name, kind === "mutex" ? label(new Mutex(), name) : semaphoreLock(name));
      this.inUse.set(name, false);
    }
  }

  get(name: string): Lock {
    return this.locks.get(name) as Lock;
  }

  /** Calls the answer on a pair such as "AB", and compares its result with what it did. */
  use(pair: string, timeout: number, work: () => unknown): boolean {
    let runs = 0;
    const [first, second] = [...pair].map((name) =>
      this.kind === "mutex" ? this.get(name) : watched(this.get(name), name),
    );
    const result = this.withBoth(first, second, timeout, () => {
      if (++runs > 1) fail("wrong-result", "The work runs twice.");
      for (const name of pair) {
        if (this.inUse.get(name)) fail("assertion", `Two threads work under lock ${name} at once.`);
        this.inUse.set(name, true);
      }
      try {
        return work();
      } finally {
        for (const name of pair) this.inUse.set(name, false);
      }
    });
    if (result !== (runs === 1))
      fail(
        "wrong-result",
        `withBoth() returns ${result}, but the work has ${runs === 1 ? "" : "not "}run.`,
      );
    return result;
  }

  /** Has another thread try each lock, since a mutex never refuses its owner. */
  expect(state: "free" | "held", when: string): void {
    const inspect = (): void => {
      for (const [name, lock] of this.locks) {
        const free = lock.lock(NO_WAIT);
        if (free !== (state === "free")) fail("assertion", `Lock ${name} is not ${state} ${when}.`);
        if (free) lock.unlock();
      }
    };
    spawn(inspect, { name: "inspector" }).join();
  }
}

/** One caller's view of a semaphore, which would take a stray give without complaint. */
function watched(semaphore: Lock, name: string): Lock {
  let held = false;
  return {
    lock(timeout) {
      const got = semaphore.lock(timeout);
      held ||= got;
      return got;
    },
    unlock() {
      if (!held)
        fail(
          "assertion",
          `This thread gives back ${name}, which it does not hold. A semaphore allows that, and then lets in one thread too many.`,
        );
      held = false;
      semaphore.unlock();
    },
  };
}

function semaphoreLock(name: string): Lock {
  const semaphore = label(new Semaphore(1, 1), name);
  return { lock: (timeout = FOREVER) => semaphore.take(timeout), unlock: () => semaphore.give() };
}
