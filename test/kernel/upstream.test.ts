// Corners of Zephyr's and FreeRTOS's source. The expected results were read there, and never run.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { testOutcomes, verdictOf } from "./support";

const PANIC = /^fatal: Kernel panic: /;
const ADVERSARIAL = { scheduling: "adversarial" };
const QUEUE = `const q = new WorkQueue(), [a, b] = ["a", "b"].map((name) => new Work(() => log(name)));`;
const HOLD = "m.lock(); m.unlock();";

describe("whole programs, each with its verdict in its first line", () => {
  const folder = join(__dirname, "programs");
  test.each(readdirSync(folder))("%s", (file) => {
    const text = readFileSync(join(folder, file), "utf8");
    const { status, violation } = verdictOf(text);
    expect(violation?.kind ?? status).toBe(/^\/\/ expect: (\S+)/.exec(text)[1]);
  });
});

describe("work.c", () =>
  testOutcomes([
    [
      "under the adversary too, a flush can return before the next item begins",
      `${QUEUE} a.submit(); b.submit(); a.flush(); b.cancelAndWait();`,
      ["a", "a, b"],
      ADVERSARIAL,
    ],
    [
      "a flush that is worse than the queue returns after the next item",
      `${QUEUE} lockScheduler(); a.submit(); b.submit(); a.flush(); log("flushed"); unlockScheduler();`,
      "a, b, flushed",
    ],
    [
      "a flush that is as good as the queue returns before it",
      `${QUEUE} q.start(); a.submit(q); b.submit(q); a.flush(); log("flushed");`,
      "a, flushed, b",
    ],
    [
      "a flush outlives the item that is cancelled before it",
      `${QUEUE} q.start({ priority: 5 }); a.submit(q); b.submit(q); at(1, () => a.cancel()); log(a.flush());`,
      "true, b",
    ],
    [
      "a drain does not wait for a queue that has only to find itself empty",
      `${QUEUE} const s = new Semaphore(0); q.start({ priority: 5 }); at(5, () => { yieldNow(); s.give(); log("peer"); });
       a.submit(q); s.take(); q.drain(); log("drained");`,
      "a, drained, peer",
    ],
    [
      "a drain waits for a running item",
      `new Work(() => { sleep(2); log("ran"); }).submit(q); q.drain(); log("drained");`,
      "ran, drained",
      { top: "const q = new WorkQueue(); q.start({ priority: -1 });" },
    ],
    [
      "a drain goes on when its caller is aborted",
      `${QUEUE} q.start({ priority: 5 }); a.submit(q); at(-1, () => q.drain()).abort(); log(b.submit(q)); settle(); log(b.submit(q));`,
      "false, a, queued, b",
    ],
    [
      "work whose delay ends before its queue starts is dropped",
      `${QUEUE} a.schedule(1, q); b.reschedule(9, q); sleep(5); log(b.flush(), a.status().delayed); q.start();`,
      "false false",
    ],
    [
      "with no delay, the queue must have started",
      `${QUEUE} log(codeOf(() => a.schedule(NO_WAIT, q)));`,
      "ENODEV",
    ],
    [
      "schedule and reschedule do not give way to the queue, and submit does",
      `${QUEUE} a.schedule(NO_WAIT); log("scheduled"); b.submit(); log("submitted"); a.reschedule(NO_WAIT); log("rescheduled");`,
      "scheduled, a, b, submitted, rescheduled, a",
    ],
    [
      "while it is being cancelled, schedule does nothing and reschedule sets a delay",
      `const w = new Work(() => { log("run"); sleep(2); }); w.submit(); w.cancel(); log(w.schedule(9), w.status().delayed, w.reschedule(NO_WAIT), w.reschedule(9));`,
      "run, already-queued false false queued, run",
    ],
    ["starting a queue twice asserts", `${QUEUE} q.start(); q.start();`, PANIC],
    [
      "the system's queue starts with the kernel",
      "",
      "ENODEV queued, b",
      {
        top: `${QUEUE} defineInit("early", () => log(codeOf(() => a.submit()), b.schedule(1)), { level: "PRE_KERNEL_2" });`,
      },
    ],
  ]));

describe("mutex.c and sched.c", () =>
  testOutcomes([
    ...["priority", "adversarial"].map((scheduling) => [
      `a waiter whose priority changes goes behind its new equals (${scheduling})`,
      `const s = new Semaphore(0), waiters = [];
       for (const [name, priority] of [["a", 1], ["b", 5], ["c", 5]]) { waiters.push(at(priority, () => { s.take(); log(name); })); settle(); }
       waiters[2].setPriority(1); waiters[0].setPriority(5); for (const _ of waiters) { s.give(); settle(); }`,
      "c, b, a",
      { scheduling },
    ]),
    [
      "an owner that inherits moves up in the queue of any object",
      `const m = new Mutex(), s = new Semaphore(0);
       at(4, () => { s.take(); log("middle"); }); at(6, () => { m.lock(); s.take(); log("owner"); m.unlock(); }); settle();
       at(2, () => { ${HOLD} }); settle(); s.give(); settle(); s.give();`,
      "owner, middle",
    ],
    [
      "neither an abort nor a new waiter lowers an owner",
      `const m = new Mutex(), owner = at(9, () => { m.lock(); sleep(9); m.unlock(); }); sleep(1);
       at(-1, () => m.lock()).abort(); at(5, () => { ${HOLD} }); sleep(1); log(owner.priority());`,
      "-1",
    ],
    [
      "a handler may join a thread that has finished",
      `const t = at(-1, () => {}); interrupt(() => log(t.join()));`,
      "true",
    ],
    ["and no other", `const t = at(-1, () => sleep(FOREVER)); interrupt(() => t.join());`, PANIC],
  ]));

describe("msg_q.c", () =>
  test("a put that fails does not read its message", () => {
    const { status } =
      verdictOf(`function main() { const q = new MessageQueue(1), m = [0]; q.put([1]);
      spawn(() => { m[0] = 1; }); q.put(m, NO_WAIT); }`);
    expect(status).toBe("passed");
  }));

describe("user mode", () => {
  const asUser = (body, options = "") =>
    `setFatalErrorHandler(({ reason }) => log(reason));
     const s = new Semaphore(1), other = new Semaphore(1), m = new Mutex(), c = new Condition(m), timer = new Timer(), done = at(-1, () => {});
     at(5, () => { ${body}; log("ok"); }, { user: true, ${options} });`;
  const refused = [
    "new Timer()",
    "interrupt(() => log('handler'))",
    "irqUnlock(0)",
    "new Spinlock().unlock(0)",
    "unlockScheduler()",
    "new WorkQueue().drain()",
    "expectHalt()",
    "at(4, () => {})",
    "spawn(() => {}, { user: false })",
    "done.priority()",
    "done.setPriority(9)",
    "done.wakeUp()",
    "raiseFatalError(0)",
    "raiseFatalError(1)",
    "raiseFatalError(42)",
  ];
  const allowed = ["at(5, () => {})", "timer.start(1)", "done.join(); done.abort()"];
  testOutcomes([
    ...refused.map((call) => [
      `${call} is an oops`,
      asUser(call),
      "3",
      { validateSpinlocks: false },
    ]),
    ...allowed.map((call) => [`${call} is allowed`, asUser(call), "ok"]),
    ["a stack overflow may be raised", asUser("raiseFatalError(2)"), "2"],
    [
      "a child is no better than its parent by default",
      asUser("log(spawn(() => {}).priority())"),
      "5, ok",
    ],
    ["a wait needs the grant of the mutex too", asUser("c.wait(1)", "grants: [c]"), "3"],
    [
      "a thread may use what it makes",
      asUser(
        `const own = new Mutex(); own.lock(); new Condition(own).wait(1); new Semaphore(0).give(); new EventFlags().post(1);
         new MessageQueue(1).put(1); new FreeRtosMutex().take(); new FreeRtosBinarySemaphore().give(); spawn(() => {}).join()`,
        "grants: []",
      ),
      "ok",
    ],
    [
      "it cannot grant what it does not have",
      asUser("spawn(() => {}, { grants: [other] })", "grants: [s]"),
      "3",
    ],
    [
      "it can grant less than it has",
      asUser(
        "spawn(() => { s.give(); log('s'); other.give(); }, { grants: [s] })",
        "grants: [s, other]",
      ),
      "ok, s, 3",
    ],
  ]);
});

describe("FreeRTOS's queue.c and tasks.c", () =>
  testOutcomes([
    [
      "a take that may wait asserts under the scheduler lock, even if it need not",
      `const m = new FreeRtosMutex(); lockScheduler(); log(m.take(NO_WAIT), m.give()); m.take();`,
      PANIC,
    ],
    [
      "unless assertions are off",
      `lockScheduler(); log(new FreeRtosBinarySemaphore().take(1));`,
      "false",
      { assertLevel: 0 },
    ],
    [
      "a woken thread that loses the token waits for what is left of its time",
      `const s = new FreeRtosBinarySemaphore(); at(5, () => log(s.take(9), uptime())); sleep(1); s.give(); s.take(); busyWait(5);`,
      "false 10",
    ],
    [
      "one that is overdue still takes a token that is there",
      `const s = new FreeRtosBinarySemaphore(); at(5, () => log(s.take(3), uptime())); sleep(1); s.give(); busyWait(9);`,
      "true 11",
    ],
    [
      "one that never gets a CPU starves",
      `const s = new FreeRtosBinarySemaphore(); at(5, () => s.take(3)); sleep(1); at(1, () => { s.give(); for (;;) busyWait(1); }, { server: true });`,
      /^starvation/,
    ],
    ...[
      ["a waiter that lent nothing takes nothing back", 12, "-1"],
      ["one that is better than the holder's own priority does", 5, "9"],
    ].map(([name, priority, expected]) => [
      name,
      `const m = new FreeRtosMutex(), holder = at(9, () => { m.take(); sleep(20); m.give(); }); sleep(1);
       at(-1, () => m.take()).abort(); at(${priority}, () => m.take(2)).join(); log(holder.priority());`,
      expected,
    ]),
    [
      "a waiter keeps its place when its priority changes",
      `const s = new FreeRtosBinarySemaphore(), [, b] = ["a", "b"].map((name) => at(5, () => { s.take(); log(name); })); settle();
       b.setPriority(1); s.give(); settle(); s.give();`,
      "a, b",
    ],
  ]));
