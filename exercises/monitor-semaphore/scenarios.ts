import { choose, spawn } from "racelab";
import { note } from "racelab/checks";
import { Ledger, type SemaphoreClass } from "./ledger";

/** One thread takes every permit: those it starts with, and those that another thread signals. */
export function handOver(Semaphore: SemaphoreClass, initials: number[], signals: number): void {
  const initial = initials[choose(initials.length)];
  note(`the semaphore starts with ${initial} permits`);
  const ledger = new Ledger(Semaphore, initial);
  spawn(
    () => {
      for (let i = 0; i < initial + signals; i++) ledger.wait();
    },
    { name: "waiter" },
  );
  spawn(
    () => {
      for (let i = 0; i < signals; i++) ledger.signal();
    },
    { name: "signaller" },
  );
}

/** Threads wait and signal once each, in any order. Those left waiting are then let go one by one. */
export function crowd(
  Semaphore: SemaphoreClass,
  { initial, waiters, signals }: { initial: number; waiters: number; signals: number },
): void {
  const ledger = new Ledger(Semaphore, initial);
  const wait = (): void => ledger.wait();
  const signal = (): void => ledger.signal();
  for (let i = 1; i <= waiters; i++) spawn(wait, { name: `waiter ${i}` });
  for (let i = 1; i <= signals; i++) spawn(signal, { name: `signaller ${i}` });
  ledger.release(waiters);
}
