import { choose } from "racelab";
import { Ledger, type SemaphoreClass } from "../ledger";
import { capped } from "../scenarios";

export function otherSemaphores(
  Semaphore: SemaphoreClass,
  cases: Parameters<typeof capped>[1],
): void {
  if (choose(2) === 0) capped(Semaphore, cases);
  else waiterOnEach(Semaphore);
}

/** The thread that fell asleep last is served first. */
function waiterOnEach(Semaphore: SemaphoreClass): void {
  const ledgers = ["first", "second"].map((name) => {
    const ledger = new Ledger(Semaphore, 0, 1, name);
    ledger.queue(1, `${name}'s waiter`);
    return ledger;
  });
  for (const ledger of ledgers.reverse()) ledger.close();
}
