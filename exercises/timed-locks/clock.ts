// Under priority scheduling a timeout expires when it is due, and no sooner.
import { choose, configure, sleep, spawn, uptime } from "racelab";
import { fail } from "racelab/checks";
import { Locks, type WithBoth } from "./locks";

/** Another thread has one of the locks, for a short time or a long one. */
export function busyLock(withBoth: WithBoth, timeout: number): void {
  configure({ scheduling: "priority" });
  const name = "AB"[choose(2)];
  const brief = choose(2) === 0;
  const locks = new Locks(withBoth, "mutex", "AB");
  const call = (): void => {
    const start = uptime();
    const done = locks.use("AB", timeout, () => {
      if (busy) fail("assertion", `The work runs while another thread has lock ${name}.`);
    });
    const waited = uptime() - start;
    if (brief && !done)
      fail(
        "wrong-result",
        `withBoth() gives up, though ${name} comes free well within the timeout.`,
      );
    if (!done && waited < timeout)
      fail("wrong-result", `withBoth() gives up after ${waited} ticks of ${timeout}.`);
    if (!brief && !busy)
      fail(
        "wrong-result",
        `With a timeout of ${timeout}, withBoth() waits ${waited} ticks for ${name}.`,
      );
  };
  let busy = true;
  locks.get(name).lock();
  const caller = spawn(call, { name: "caller" });
  sleep(brief ? timeout / 4 : 3 * timeout);
  busy = false;
  locks.get(name).unlock();
  caller.join();
  locks.expect("free", "after withBoth() has ended");
}
