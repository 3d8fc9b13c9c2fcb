// Under priority scheduling time passes only while everyone sleeps, so the clock orders the arrivals.
import { choose, configure, sleep, spawn, uptime } from "racelab";
import { fail, label } from "racelab/checks";
import type { SemaphoreClass } from "./ledger";

/** A timed waiter stands ahead of a patient one, and a permit comes in time or too late. */
export function patience(Semaphore: SemaphoreClass, timeout: number): void {
  configure({ scheduling: "priority" });
  const inTime = choose(2) === 0;
  const semaphore = label(new Semaphore(1, 1), "semaphore");
  const call = `take(${timeout})`;
  if (!semaphore.take(timeout)) fail("wrong-result", `${call} returns false, with a permit free.`);

  let given = false;
  const hurry = (): void => {
    const start = uptime();
    const got = semaphore.take(timeout);
    const waited = uptime() - start;
    if (got && !given) fail("assertion", `${call} returns true, but there is no permit for it.`);
    if (!got && waited < timeout)
      fail("wrong-result", `${call} gives up after only ${waited} ticks.`);
    if (inTime && (!got || waited >= timeout))
      fail("wrong-result", `${call} is first in line when a permit comes, but goes on waiting.`);
    if (!inTime && given) fail("wrong-result", `${call} is still waiting after ${waited} ticks.`);
  };
  spawn(hurry, { name: "hurried" });
  sleep(2);
  spawn(() => semaphore.take(), { name: "patient" });
  // A wake-up may start the timeout afresh, so "too late" is well after it.
  sleep(inTime ? 2 : 5 * timeout);
  given = true;
  semaphore.give();
  if (!inTime) return;
  sleep(2 * timeout);
  semaphore.give();
}
