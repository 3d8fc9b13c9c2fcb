import { choose, spawn } from "racelab";
import { sleeperOnEach } from "../../common/threads/sleepers";
import { Ledger, type SemaphoreClass } from "../ledger";

/** Threads take the only permit and give it back, again and again. */
export function asLock(Semaphore: SemaphoreClass, threads: number, rounds: number): void {
  const ledger = new Ledger(Semaphore, 1);
  const work = (): void => {
    for (let round = 0; round < rounds; round++) {
      ledger.wait();
      ledger.signal();
    }
  };
  for (let i = 1; i <= threads; i++) spawn(work, { name: `worker ${i}` });
}

export function twoSemaphores(Semaphore: SemaphoreClass, initial: number, signals: number): void {
  if (choose(2) === 0) stock(Semaphore, initial, signals);
  else waiterOnEach(Semaphore);
}

function waiterOnEach(Semaphore: SemaphoreClass): void {
  sleeperOnEach(["first", "second"], (name) => {
    const ledger = new Ledger(Semaphore, 0, name);
    return { name: `waiter on ${name}`, sleep: () => ledger.wait(), wake: () => ledger.signal() };
  });
}

/** One semaphore piles up permits and spends them all, while a second one stays empty. */
function stock(Semaphore: SemaphoreClass, initial: number, signals: number): void {
  const full = new Ledger(Semaphore, initial, "full");
  const empty = new Ledger(Semaphore, 0, "empty");
  for (let i = 0; i < signals; i++) full.signal();
  for (let i = 1; i < initial + signals; i++) full.wait();
  spawn(() => empty.wait(), { name: "waiter on empty" });
  empty.release(1);
  spawn(
    () => {
      full.wait();
      full.wait();
    },
    { name: "waiter on full" },
  );
  full.release(initial + signals + 1);
}
