import { choose, spawn } from "racelab";
import { note } from "racelab/checks";
import { Ledger, type SemaphoreClass } from "./ledger";

const ROOMY = 9;

/** One thread takes two permits, while another gives two. */
export function handOver(Semaphore: SemaphoreClass, initials: number[]): void {
  const initial = initials[choose(initials.length)];
  note(`the semaphore starts with ${initial} permits`);
  const ledger = new Ledger(Semaphore, initial, ROOMY);
  const take = (): void => {
    ledger.take();
    ledger.take();
  };
  spawn(take, { name: "taker" });
  ledger.give();
  ledger.give();
  ledger.close();
}

/** In one of the cases, permits come in a burst to some waiters, and the rest meet the limit. */
export function capped(
  Semaphore: SemaphoreClass,
  cases: { limit: number; waiters: number; gives: number }[],
): void {
  const { limit, waiters, gives } = cases[choose(cases.length)];
  note(`the limit is ${limit}`);
  const ledger = new Ledger(Semaphore, 0, limit);
  ledger.queue(waiters);
  for (let i = 0; i < gives; i++) ledger.give();
  ledger.close();
}

/** In one of the cases, some threads are in line. Then permits come, and newcomers with these timeouts. */
export function line(
  Semaphore: SemaphoreClass,
  cases: { queued: number; late: (number | "forever")[]; gives: number }[],
): void {
  const { queued, late, gives } = cases[choose(cases.length)];
  const ledger = new Ledger(Semaphore, 0, ROOMY);
  ledger.queue(queued);
  late.forEach((timeout, at) => {
    spawn(() => ledger.take(timeout === "forever" ? undefined : timeout), {
      name: `newcomer ${at + 1}`,
    });
  });
  for (let i = 0; i < gives; i++) ledger.give();
  ledger.close();
}
