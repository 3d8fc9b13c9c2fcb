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

const WORK_CODE: Record<string, (timeout: number) => string> = {
  returns: () => "() => {}",
  "is slow": (timeout) => `() => sleep(${3 * timeout + 9})`,
  throws: () => '() => { throw new Error("failed"); }',
};

function waitFor(
  { locks, timeout }: { locks: Locks; timeout: number },
  { a, b, work }: Given,
): void {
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
  const failure = new Error("the work failed");
  let [done, worked] = [true, 0];
  try {
    done = locks.use("AB", timeout, () => {
      const begun = uptime();
      for (const name of "AB")
        if (begun - start < busy[name])
          fail("assertion", `The work runs while another thread has lock ${name}.`);
      if (work === "throws") throw failure;
      if (work === "is slow") sleep(3 * timeout + 9);
      worked = uptime() - begun;
    });
    if (done && work === "throws")
      fail(
        "wrong-result",
        "The work throws, but the caller of withBoth() does not get that error.",
      );
  } catch (caught) {
    if (caught !== failure) throw caught;
  }
  const waited = uptime() - start - worked;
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
    /** The ticks that pass before the first call. */
    age: { plain: [0] },
  },
  make(withBoth, { kind, timeout, age }) {
    configure({ scheduling: "priority" });
    if (age > 0) sleep(age);
    return { locks: new Locks(withBoth, kind, "AB"), timeout };
  },
  code: (_, { kind, age }) =>
    [
      'configure({ scheduling: "priority" });',
      ...(age > 0 ? [`sleep(${age});`] : []),
      locksCode(kind, "AB"),
      "const keep = (lock: typeof A, ticks: number) =>",
      "  spawn(() => { lock.lock(); sleep(ticks - 1); lock.unlock(); }, { priority: -1 });",
    ].join("\n"),
  roles: { caller: { runsAs: "main" } },
  operations: {
    waitFor: {
      by: "caller",
      values: { a: busyFor, b: busyFor, work: { plain: ["returns"] } },
      run: waitFor,
      code(_, given) {
        const holders = `${given.a ? `keep(A, ${given.a}); ` : ""}${given.b ? `keep(B, ${given.b}); ` : ""}`;
        const call = `console.log(${callCode(given, WORK_CODE[given.work](given.timeout))}, uptime())`;
        return (
          holders +
          (given.work === "throws"
            ? `try { ${call}; } catch (error) { console.log(error); }`
            : call)
        );
      },
    },
  },
  atRest: ({ locks }) => locks.expect("free", "after withBoth() has ended"),
};
