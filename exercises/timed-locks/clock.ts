// Under priority scheduling a timeout expires when it is due, and no sooner.
import { configure, sleep, spawn, uptime } from "racelab";
import { fail, type Given, type Rules, type Values } from "racelab/checks";
import { callCode, Locks, locksCode } from "./locks";

/** For how many ticks another thread keeps a lock: around each moment at which a wait may end. */
const busyFor: Values<number> = {
  // The shortest sleep lasts two ticks.
  plain: ({ timeout }) =>
    [...new Set([0, 2, timeout - 1, timeout + 1, timeout + 4, 3 * timeout + 9])].filter(
      (ticks) => ticks === 0 || ticks > 1,
    ),
};

function waitFor({ locks, timeout }: { locks: Locks; timeout: number }, { a, b }: Given): void {
  const start = uptime();
  const busy: Record<string, number> = { A: a, B: b };
  for (const name of "AB") {
    const keep = (): void => {
      locks.get(name).lock();
      sleep(busy[name] - 1);
      locks.get(name).unlock();
    };
    if (busy[name] > 0) spawn(keep, { name: `holder of ${name}`, priority: -1 });
  }
  const done = locks.use("AB", timeout, () => {
    for (const name of "AB")
      if (uptime() - start < busy[name])
        fail("assertion", `The work runs while another thread has lock ${name}.`);
  });
  const waited = uptime() - start;
  if (!done && Math.max(a, b) < Math.max(timeout, 1))
    fail(
      "wrong-result",
      `withBoth() gives up after ${waited} ticks of ${timeout}, though both locks are free in time.`,
    );
  if (!done && waited < timeout)
    fail("wrong-result", `withBoth() gives up after ${waited} ticks of ${timeout}.`);
  // The kernel rounds a timeout up by a tick. Only a lock that is got leaves a second wait.
  const oneWait = timeout === 0 ? 0 : timeout + 1;
  const first = Math.min(a, b);
  if (waited > oneWait + (first <= oneWait ? first : 0))
    fail(
      "wrong-result",
      `With a timeout of ${timeout}, withBoth() waits too long: ${waited} ticks.`,
    );
}

export const rules: Rules<{ locks: Locks; timeout: number }> = {
  name: "locks",
  setup: {
    kind: { plain: ["mutex"] },
    timeout: { plain: [20], awkward: [1, 100_000], whole: { from: 0, to: 2 ** 24 } },
  },
  make(withBoth, { kind, timeout }) {
    configure({ scheduling: "priority" });
    return { locks: new Locks(withBoth, kind, "AB"), timeout };
  },
  code: (_, { kind }) =>
    [
      'configure({ scheduling: "priority" });',
      locksCode(kind, "AB"),
      "const keep = (lock: typeof A, ticks: number) =>",
      "  spawn(() => { lock.lock(); sleep(ticks - 1); lock.unlock(); }, { priority: -1 });",
    ].join("\n"),
  roles: { caller: { runsAs: "main" } },
  operations: {
    waitFor: {
      by: "caller",
      values: { a: busyFor, b: busyFor },
      run: waitFor,
      code: (_, given) =>
        `${given.a ? `keep(A, ${given.a}); ` : ""}${given.b ? `keep(B, ${given.b}); ` : ""}console.log(${callCode(given)}, uptime())`,
    },
  },
  atRest: ({ locks }) => locks.expect("free", "after withBoth() has ended"),
};
