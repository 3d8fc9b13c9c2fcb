import { replayJob } from "../../checker";
import * as api from "../../kernel/api";
import { host, jobOf } from "../checker/support";
import { testOutcomes, verdictOf } from "./support";

const PANIC = /^fatal: Kernel panic: /;
const ADVERSARIAL = { scheduling: "adversarial" };

describe("event flags, message queues and atomics", () =>
  testOutcomes([
    [
      "a consuming wait clears only what it returns",
      `const e = new EventFlags(); e.post(7); log(e.waitAny(5, NO_WAIT, { consume: true }), e.test());`,
      "5 2",
    ],
    [
      "one post wakes every satisfied waiter",
      `const e = new EventFlags(); for (const mask of [1, 1, 3]) at(-1, () => log(e.waitAll(mask, 4, { consume: true }))); e.post(1); log(e.test());`,
      "1, 1, 0, 0",
    ],
    [
      "bit 31 is positive, and an empty mask never waits",
      `const e = new EventFlags(); e.post(1 << 31); log(e.waitAll(1 << 31), e.waitAny(0), e.clear(~0));`,
      `${2 ** 31} 0 ${2 ** 31}`,
    ],
    [
      "a put goes straight to a reader",
      `const q = new MessageQueue(1); at(5, () => log(q.get())); settle(); q.put(0); log(q.count(), q.get(NO_WAIT));`,
      "0 undefined, 0",
    ],
    [
      "a get takes in a blocked writer's message",
      `const q = new MessageQueue(1); q.put(1); at(5, () => log(q.put(2))); settle(); log(q.get(), q.peek(), q.put(3, NO_WAIT));`,
      "1 2 false, true",
    ],
    [
      "messages are copied",
      `const q = new MessageQueue(2), m = { n: 1 }; q.put(m); m.n = 2; q.peek().n = 3; log(q.get().n, q.get(2));`,
      "1 undefined",
    ],
    [
      "atomics return the old value",
      `const a = new Atomic(12); log(a.subtract(2), a.or(1), a.and(6), a.xor(3), a.nand(1), a.swap(0), a.testAndSetBit(2), a.testBit(2), a.testAndClearBit(2), a.get());`,
      "12 10 11 2 1 -2 false true true 0",
    ],
  ]));

describe("timers", () => {
  testOutcomes([
    [
      "a late expiry does not move the next",
      `new Timer((t) => { log(uptime()); if (uptime() > 7) t.stop(); }).start(3, 3); const key = irqLock(); busyWait(4); irqUnlock(key);`,
      "4, 6, 9",
    ],
    [
      "a callback may restart its timer",
      `let n = 0; new Timer((t) => { log(uptime(), isInIsr()); if (++n < 2) t.start(5); }).start(0);`,
      "1 true, 6 true",
    ],
    [
      "a restart skips the stop function, which runs in its caller",
      `const t = new Timer(() => log("expiry"), () => { sleep(1); log("stop", isInIsr()); }); t.start(5); t.start(9); log(t.remaining()); t.stop(); t.stop(); log(t.isRunning());`,
      "9, stop false, false",
    ],
    [
      "expiries are counted and waited for",
      `const t = new Timer(); t.start(2, 2); busyWait(5); log(t.takeExpiries(), t.waitForExpiry(), uptime()); at(-1, () => log(t.waitForExpiry())); t.stop();`,
      "2 1 6, 0",
    ],
    [
      "the adversary lets a timer beat its stop, or not",
      `const t = new Timer(() => log("expiry"), () => log("stop")); t.start(9); t.stop();`,
      ["expiry", "stop"],
      ADVERSARIAL,
    ],
    [
      "on another CPU a callback can run after the stop has returned",
      `const stopped = new Atomic(false), t = new Timer(() => log(stopped.get())); t.start(1); t.stop(); stopped.set(true);`,
      ["", "false", "true"],
      ADVERSARIAL,
    ],
    [
      "a callback that never returns is a fault",
      `new Timer(() => { for (;;); }).start(1);`,
      /^livelock/,
    ],
    ["a callback cannot block", `new Timer(() => sleep(1)).start(1);`, PANIC],
  ]);

  test.each(["priority", "adversarial"])(
    "a periodic one comes back to the same state (%s)",
    (scheduling) => {
      const text = (wait) => `function main() { configure({ scheduling: "${scheduling}" });
      const tick = new Semaphore(0, 1); new Timer(() => tick.give()).start(5, 5); ${wait} }`;
      expect(verdictOf(text("tick.take(); tick.take();"))).toMatchObject({
        status: "passed",
        coverage: "exhaustive",
      });
      expect(verdictOf(text("new Semaphore(0).take();")).violation.kind).toBe("deadlock");
    },
  );
});

describe("work", () =>
  testOutcomes([
    [
      "a blocking item stalls those behind it",
      `new Work(() => { sleep(3); log("a"); }).submit(); new Work(() => log("b")).submit();`,
      "a, b",
      ADVERSARIAL,
    ],
    [
      "a queue must be started",
      `log(codeOf(() => new Work(() => {}).submit(new WorkQueue())));`,
      "ENODEV",
    ],
    [
      "schedule keeps a deadline, and reschedule replaces it",
      `const w = new Work(() => log(uptime())); log(w.schedule(5), w.schedule(1)); settle(); w.schedule(50); log(w.reschedule(1));`,
      "queued already-queued, 6, queued, 8",
    ],
    [
      "cancel takes out what is queued or delayed",
      `const w = new Work(() => log("never")); lockScheduler(); w.submit(); w.reschedule(3); log(Object.values(w.cancel())); unlockScheduler();`,
      "false,false,false,false",
    ],
    [
      "cancelAndWait waits for a run",
      `const w = new Work(() => { sleep(3); log("ran"); }); w.submit(); log(w.cancelAndWait(), w.cancelAndWait());`,
      "ran, true false",
    ],
    [
      "flush cuts a delay short, and waits",
      `const w = new Work(() => log("ran")); w.schedule(FOREVER); w.flush(); log(w.flush());`,
      "ran, false",
      ADVERSARIAL,
    ],
    [
      "a draining queue takes work only from itself",
      `const q = new WorkQueue(), b = new Work(() => log("b")); q.start({ priority: 5 }); new Work(() => log(b.submit(q))).submit(q);
       at(1, () => log(b.submit(q))); q.drain(); log("drained");`,
      "false, queued, b, drained",
    ],
    [
      "work that never ends is a deadlock",
      `new Work(() => new Semaphore(0).take()).submit();`,
      ["", /^deadlock: /],
    ],
    [
      "an item may be async",
      `new Work(async (self) => { await null; log(self.status().running); }).submit();`,
      "true",
    ],
  ]));

describe("interrupts and spinlocks", () =>
  testOutcomes([
    ...["priority", "adversarial"].flatMap((scheduling) => [
      [
        `raised interrupts wait for the unlock, coalesce, and come by priority (${scheduling})`,
        `for (const line of [1, 2]) { connectIrq(line, () => log(line), { priority: -line }); enableIrq(line); }
         const key = irqLock(); raiseIrq(1); raiseIrq(1); raiseIrq(2); log("masked"); irqUnlock(key); log("main");`,
        "masked, 2, 1, main",
        { scheduling, cpus: 1 },
      ],
      [
        `a handler is not interrupted by its equal (${scheduling})`,
        `connectIrq(1, () => { raiseIrq(2); log(1); }); connectIrq(2, () => log(2)); enableIrq(1); enableIrq(2); raiseIrq(1); log("main");`,
        "1, 2, main",
        { scheduling, cpus: 1 },
      ],
      [
        `a disabled line waits (${scheduling})`,
        `connectIrq(3, () => log("irq")); interrupt(3, { times: 2 }); settle(); log(isIrqEnabled(3)); enableIrq(3);`,
        "false, irq, irq",
        { scheduling },
      ],
    ]),
    [
      "an unvalidated spinlock can be locked twice on one CPU",
      `const s = new Spinlock(), a = s.lock(), b = s.lock(); s.unlock(b); s.unlock(a); log("passed");`,
      "passed",
      { validateSpinlocks: false },
    ],
    [
      "and hangs on two",
      `const s = new Spinlock(); s.lock(); s.lock();`,
      /^deadlock/,
      { validateSpinlocks: false, cpus: 2 },
    ],
  ]));

describe("FreeRTOS's objects", () =>
  testOutcomes([
    [
      "a semaphore starts empty, and a mutex free",
      `const s = new FreeRtosBinarySemaphore(), m = new FreeRtosMutex(); log(s.take(NO_WAIT), s.give(), s.give()); log(m.give(), m.take(), m.take(2), m.give());`,
      "false true false, false true false true",
    ],
    [
      "a woken thread can lose the token, and waits out its time",
      `const s = new FreeRtosBinarySemaphore(); at(5, () => log(s.take(9), uptime())); sleep(2); s.give(); log(s.take(NO_WAIT));`,
      "true, false 10",
    ],
    [
      "a give by another thread asserts",
      `const m = new FreeRtosMutex(); m.take(); at(1, () => m.give());`,
      PANIC,
    ],
    [
      "or succeeds, with assertions off",
      `const m = new FreeRtosMutex(); m.take(); at(1, () => log(m.give()));`,
      "true",
      { assertLevel: 0 },
    ],
    [
      "a boost lasts until no mutex is held",
      `const a = new FreeRtosMutex(), b = new FreeRtosMutex();
       at(10, () => { a.take(); b.take(); at(5, () => a.take()); a.give(); log(currentThread().priority()); b.give(); log(currentThread().priority()); });`,
      "5, 10",
    ],
  ]));

test("a trace names objects as the program does, and its token replays", () => {
  const text = `const ready = new EventFlags(), inbox = new MessageQueue(1), background = new WorkQueue();
    const upload = new Work(() => { inbox.put(7); ready.post(1); });
    const blink = new Timer(() => upload.submit(background));
    function main() { configure({ scheduling: "priority" }); background.start(); blink.start(3); ready.waitAny(1); assert(inbox.get() === 8); }`;
  const { violation } = verdictOf(text);
  const { threads, steps } = violation.trace;
  expect(threads.map(({ name }) => name)).toEqual(["main", "background", "blink"]);
  expect(steps.map((step) => step.text)).toEqual(
    expect.arrayContaining([
      "time passes, until tick 3",
      "runs upload",
      "inbox.put(7)",
      "inbox.get() returns 7",
    ]),
  );
  expect(replayJob(jobOf(text), violation.replay, host)).toMatchObject({
    diverged: false,
    violation: { message: violation.message },
  });
});

test("a cell that only declares things runs outside the checker, twice", () => {
  const never = () => {
    throw new Error("This must not run.");
  };
  const table = new api.Section();
  for (const value of [1, 2]) {
    api.configure({ scheduling: "priority" });
    table.define("uart", { value });
    api.defineInit("uart", never);
    api.defineThread("logger", never, { priority: 3 });
    api.connectIrq(4, never);
    api.enableIrq(4);
    api.setFatalErrorHandler(never);
    new api.Timer(never).start(5, 5);
    new api.WorkQueue().start();
    new api.Work(never).schedule(3);
  }
  expect([...table]).toEqual([{ value: 2 }]);
  expect(() => api.spawn(never)).toThrow("only under the checker");
});
