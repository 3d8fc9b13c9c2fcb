// Where racelab departs from Zephyr on purpose. Each name is quoted from the manual's table.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { testOutcomes } from "./support";

const HOLD = "m.lock(); m.unlock();";
const OWNER = "const m = new Mutex(), owner = at(9, () => { m.lock(); sleep(20); m.unlock(); });";

const DIFFERENCES = [
  [
    "A timeout lowers every owner along the chain",
    `${OWNER} const near = new Mutex(); sleep(1); at(7, () => { near.lock(); ${HOLD} near.unlock(); }); sleep(1);
     near.lock(3); log(owner.priority());`,
    "7",
  ],
  [
    "`setPriority` outlasts an unlock",
    `const m = new Mutex(); m.lock(); currentThread().setPriority(5); m.unlock(); log(currentThread().priority());`,
    "5",
  ],
  [
    "An owner keeps what it inherits",
    `${OWNER} sleep(1); at(-1, () => { ${HOLD} }); owner.setPriority(12); log(owner.priority());`,
    "-1",
  ],
  [
    "a waiter's new priority passes to the owner",
    `${OWNER} sleep(1); const waiter = at(5, () => { ${HOLD} }); sleep(1); waiter.setPriority(2); log(owner.priority());`,
    "2",
  ],
  [
    "A thread that lowers its priority goes on, unless a better one is ready",
    `at(5, () => log("equal")); currentThread().setPriority(5); log("main");`,
    "main, equal",
  ],
  [
    "Setting the priority that a thread has does nothing",
    `at(0, () => log("equal")); currentThread().setPriority(0); log("main");`,
    "main, equal",
  ],
  [
    "A change of priority or an abort never takes the CPU from a cooperative thread",
    `at(-1, () => { at(5, () => log("better")).setPriority(-5); at(9, () => {}).abort(); log("first"); });`,
    "first, better",
  ],
  [
    "A call that wakes nobody is no reschedule point",
    `new Work(() => log("work")).schedule(NO_WAIT); new Semaphore(0).give(); log("main");`,
    "main, work",
  ],
  [
    "Every `cancelAndWait` returns when the run ends",
    `const w = new Work(() => sleep(2)); w.submit(); for (const p of [1, 2]) at(p, () => log(w.cancelAndWait()));`,
    "true, true",
  ],
  [
    "The system's queue gets its thread on first use",
    `const w = new Work(() => log("work")); lockScheduler(); w.schedule(9); at(-1, () => log("equal")); w.cancel(); w.submit(); unlockScheduler();`,
    "work, equal",
  ],
  [
    "only `main` is essential",
    `setFatalErrorHandler(({ essential }) => log(essential)); new Work(() => oops()).submit(); log("main");`,
    "false, main",
  ],
  [
    "`onStop` has the rights of the thread that calls `stop`",
    `const t = new Timer(undefined, () => irqUnlock(irqLock())); t.start(9); at(1, () => t.stop(), { user: true });`,
    /^fatal: Kernel oops/,
  ],
  [
    "A user thread's child is a user thread, with its parent's grants",
    `setFatalErrorHandler(({ reason }) => log(reason)); const a = new Semaphore(0), b = new Semaphore(0);
     at(1, () => spawn(() => { a.give(); log("a"); b.give(); }), { user: true, grants: [a] });`,
    "a, 3",
  ],
  [
    "`currentThread` in a handler is a panic",
    `interrupt(() => currentThread());`,
    /^fatal: Kernel panic/,
  ],
];

testOutcomes(DIFFERENCES);

test("the manual declares each of them", () => {
  const page = readFileSync(join(__dirname, "../../docs/kernel.md"), "utf8");
  const table = page.split("\n## ").find((part) => part.startsWith("Deliberate differences"));
  expect(DIFFERENCES.map(([name]) => name).filter((name) => !table.includes(name))).toEqual([]);
});
