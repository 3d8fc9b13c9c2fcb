import { choose, settle, spawn } from "racelab";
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
  else sleeperOnEach(Semaphore);
}

/** The thread that fell asleep last is signalled first. */
function sleeperOnEach(Semaphore: SemaphoreClass): void {
  const sleepers = ["first", "second"].map((name) => {
    const ledger = new Ledger(Semaphore, 0, name);
    const thread = spawn(() => ledger.wait(), { name: `waiter on ${name}` });
    settle();
    return { ledger, thread };
  });
  for (const { ledger, thread } of sleepers.reverse()) {
    ledger.signal();
    thread.join();
  }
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
