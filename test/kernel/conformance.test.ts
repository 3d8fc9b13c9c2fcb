// What Zephyr does, case by case, under every schedule that the kernel allows.
import { outcomes, testOutcomes } from "./support";

const PANIC = /^fatal: Kernel panic: /;
const isr = (body) => `connectIrq(1, () => { ${body} }); enableIrq(1); raiseIrq(1);`;
const wakes = (waker, woken) => `const s = new Semaphore(0);
  at(${woken}, () => { s.take(); log("woken"); }); settle();
  at(${waker}, () => { s.give(); log("waker"); });`;
const hold = (mutex) => `${mutex}.lock(); ${mutex}.unlock();`;
const PRIORITY = "log(currentThread().priority());";
const reasonOf = (body, options = "{}") =>
  `setFatalErrorHandler((error) => { assert(false, "reason " + error.reason); }); spawn(() => { ${body} }, ${options});`;

describe("scheduling", () =>
  testOutcomes([
    ["1. a better thread runs before the waking call returns", wakes(5, 3), "woken, waker"],
    ["2. a cooperative thread goes on after waking a better one", wakes(-1, -5), "waker, woken"],
    ["3. without slicing, an equal thread waits", wakes(5, 5), "waker, woken"],
    [
      "4. a yield gives nothing to a worse thread",
      `at(4, () => log("p4")); at(3, () => { yieldNow(); log("p3"); });`,
      "p3, p4",
    ],
    [
      "5. the scheduler lock nests",
      `lockScheduler(); lockScheduler(); at(-1, () => log("better")); unlockScheduler(); log("once"); unlockScheduler(); log("twice");`,
      "once, better, twice",
    ],
    ["6. a thread cannot join itself", `log(codeOf(() => currentThread().join()));`, "EDEADLK"],
    [
      "7. an aborted owner keeps its mutex",
      `const m = new Mutex(); const owner = at(1, () => { m.lock(); sleep(FOREVER); }); settle();
       at(2, () => m.lock(), { name: "waiter" }); settle(); owner.abort();`,
      ["", /^deadlock: .*waiter waits for .*never gave back/],
    ],
  ]));

describe("semaphores", () =>
  testOutcomes([
    [
      "8. a limit of 0, or a count above the limit, is invalid",
      `log(codeOf(() => new Semaphore(0, 0)), codeOf(() => new Semaphore(3, 2)));`,
      "EINVAL EINVAL",
    ],
    [
      "9. gives at the limit are lost",
      `const s = new Semaphore(2, 2); for (let i = 0; i < 5; i++) s.give(); log(s.count());`,
      "2",
    ],
    [
      "10. an empty take is busy, or times out",
      `const s = new Semaphore(0); log(s.take(NO_WAIT), uptime()); log(s.take(5), uptime());`,
      "false 0, false 6",
    ],
    [
      "11. a reset fails a wait that has no timeout",
      `const s = new Semaphore(0); at(-1, () => log(s.take())); s.reset();`,
      "false",
    ],
    [
      "12. waiters are served by priority, then by arrival",
      `const s = new Semaphore(0);
       for (const [priority, name] of [[3, "p3"], [2, "p2"], [1, "p1a"], [1, "p1b"]]) { at(priority, () => { s.take(); log(name); }); settle(); }
       for (let i = 0; i < 4; i++) { s.give(); settle(); }`,
      "p1a, p1b, p2, p3",
    ],
    [
      "13. a give goes straight to the waiter",
      `const s = new Semaphore(0); at(5, () => log(s.take())); settle(); s.give(); log(s.take(NO_WAIT));`,
      "false, true",
    ],
    [
      "14. a handler may give, and take without waiting",
      `const s = new Semaphore(0); ${isr("s.give(); log(s.count()); s.take(NO_WAIT); log(s.count());")}`,
      "1, 0",
    ],
    [
      "15. a handler's timed take asserts, even with a permit free",
      `const s = new Semaphore(1); ${isr("s.take(5);")}`,
      PANIC,
    ],
  ]));

describe("mutexes and conditions", () =>
  testOutcomes([
    ["16. a free mutex cannot be unlocked", `log(codeOf(() => new Mutex().unlock()));`, "EINVAL"],
    [
      "17. nor can another thread's",
      `const m = new Mutex(); m.lock(); at(1, () => log(codeOf(() => m.unlock())));`,
      "EPERM",
    ],
    [
      "18. locks are counted",
      `const m = new Mutex(); m.lock(); m.lock(); at(1, () => { m.lock(); log("waiter"); }); settle();
       m.unlock(); settle(); log("once"); m.unlock();`,
      "once, waiter",
    ],
    [
      "19. the owner inherits from a better waiter",
      `const m = new Mutex(); at(10, () => { m.lock(); at(5, () => { ${hold("m")} }); ${PRIORITY} m.unlock(); ${PRIORITY} });`,
      "5, 10",
    ],
    [
      "20. and not from a worse one",
      `const m = new Mutex(); at(5, () => { m.lock(); at(10, () => { ${hold("m")} }); sleep(1); ${PRIORITY} m.unlock(); });`,
      "5",
    ],
    [
      "21. after a timeout, it inherits from those who still wait",
      `const m = new Mutex(); const owner = at(10, () => { m.lock(); sleep(20); m.unlock(); }); sleep(1);
       at(5, () => m.lock(5)); at(8, () => { ${hold("m")} }); sleep(1); log(owner.priority()); sleep(10); log(owner.priority());`,
      "5, 8",
    ],
    [
      "22. inheritance follows a chain",
      `const ofA = new Mutex(), ofB = new Mutex();
       const b = at(9, () => { ofB.lock(); sleep(20); ofB.unlock(); }); sleep(1);
       const a = at(5, () => { ofA.lock(); ${hold("ofB")} ofA.unlock(); }); sleep(1);
       at(1, () => { ${hold("ofA")} }); sleep(1); log(a.priority(), b.priority());`,
      "1 1",
    ],
    [
      "23. unlocking one mutex keeps what another is owed",
      `const a = new Mutex(), b = new Mutex();
       at(10, () => { a.lock(); b.lock(); at(5, () => { ${hold("a")} }); b.unlock(); ${PRIORITY} a.unlock(); });`,
      "5",
    ],
    [
      "24. unlocking all of them restores the thread's own priority",
      `const a = new Mutex(), b = new Mutex();
       at(10, () => { a.lock(); at(5, () => { ${hold("a")} }); b.lock(); a.unlock(); b.unlock(); ${PRIORITY} });`,
      "10",
    ],
    [
      "25. a handler cannot lock a mutex, even without waiting",
      isr("new Mutex().lock(NO_WAIT);"),
      PANIC,
    ],
    [
      "26. a wait on a condition times out",
      `const m = new Mutex(); m.lock(); log(new Condition(m).wait(3)); m.unlock();`,
      "false",
    ],
    [
      "27. and returns only once it has the mutex again",
      `const m = new Mutex(), c = new Condition(m); m.lock();
       at(1, () => { m.lock(); sleep(10); log("unlocks"); m.unlock(); }); log(c.wait(2), uptime()); m.unlock();`,
      "unlocks, false 11",
    ],
    [
      "28. a broadcast counts those that it wakes",
      `const m = new Mutex(), c = new Condition(m);
       for (let i = 0; i < 3; i++) at(-1, () => { m.lock(); c.wait(); m.unlock(); }); log(c.broadcast());`,
      "3",
    ],
    [
      "29. a signal is not remembered",
      `const m = new Mutex(), c = new Condition(m); c.signal(); m.lock(); log(c.wait(3));`,
      "false",
    ],
  ]));

describe("events, queues, timers and work", () =>
  testOutcomes([
    [
      "30. a wait for any returns those present, and consumes nothing",
      `const e = new EventFlags(); e.set(0x1234); log(e.waitAny(0x0235), e.test());`,
      `${0x0234} ${0x1234}`,
    ],
    [
      "31. a wait for all misses if one is absent",
      `const e = new EventFlags(); e.set(0x1234); log(e.waitAll(0x1235, NO_WAIT));`,
      "0",
    ],
    [
      "32. a reset loses earlier posts",
      `const e = new EventFlags(); e.set(0x1234); at(1, () => e.post(0x123)); log(e.waitAll(0x1234, 5, { reset: true }), e.test());`,
      `0 ${0x123}`,
    ],
    [
      "33. a masked set returns the old masked part",
      `const e = new EventFlags(); e.set(0x33333333); log(e.set(0, 0x11111111), e.test());`,
      `${0x11111111} ${0x22222222}`,
    ],
    [
      "34. a full queue refuses a put that cannot wait",
      `const q = new MessageQueue(1); log(q.put(1, NO_WAIT), q.put(2, NO_WAIT));`,
      "true false",
    ],
    [
      "35. a purge fails a blocked writer",
      `const q = new MessageQueue(1); q.put(1); at(-1, () => log(q.put(2))); q.purge(); log(q.count());`,
      "false, 0",
    ],
    [
      "36. a callback that stops its timer runs the stop function only if it is periodic",
      `for (const period of [2, 0]) { new Timer((timer) => { log("expiry"); timer.stop(); }, () => log("stop")).start(2, period); settle(); }`,
      "expiry, stop, expiry",
    ],
    [
      "37. submissions coalesce",
      `const q = new WorkQueue(), w = new Work(() => log("run")); q.start({ priority: 5 }); log(w.submit(q), w.submit(q));`,
      "queued already-queued, run",
    ],
    [
      "38. running work is queued once more",
      `const w = new Work(() => { log("run"); sleep(2); }); w.submit(); log(w.submit(), w.submit());`,
      "run, requeued already-queued, run",
    ],
    [
      "39. work that is being cancelled cannot be submitted",
      `const w = new Work(() => sleep(2)); w.submit(); const { running, cancelling } = w.cancel(); log(running, cancelling, w.submit());`,
      "true true false",
    ],
  ]));

describe("fatal errors and sections", () => {
  test("40. a validated spinlock asserts if it is locked twice, or the wrong one is unlocked", () => {
    for (const misuse of ["a.lock()", "b.unlock(key)"]) {
      const body = `const a = new Spinlock(), b = new Spinlock(), key = a.lock(); ${misuse};`;
      expect(outcomes(body)).toEqual([expect.stringMatching(/^fatal: Kernel panic: a Spinlock/)]);
    }
  });

  test("41. a supervisor's oops, panic and failed assertion are 3, 4 and 4", () => {
    const found = ["oops()", "panic()", "debugAssert(false)"].flatMap((it) =>
      outcomes(reasonOf(it)),
    );
    expect(found).toEqual([3, 4, 4].map((reason) => `assertion: reason ${reason}`));
  });

  test("42. a user thread's panic and failed assertion are 3", () => {
    const found = ["panic()", "debugAssert(false)"].flatMap((it) =>
      outcomes(reasonOf(it, "{ user: true }")),
    );
    expect(found).toEqual(["assertion: reason 3", "assertion: reason 3"]);
  });

  test("44. an overwritten sentinel is found at the next switch, or when an interrupt ends", () => {
    for (const next of [
      "yieldNow();",
      "sleep(1);",
      "at(-1, () => log('better'));",
      "raiseIrq(1);",
    ]) {
      const body = `connectIrq(1, () => {}); enableIrq(1); setFatalErrorHandler(({ reason }) => log(reason));
        const deep = (n) => n && deep(n - 1);
        at(1, () => { deep(9); log("unnoticed"); ${next} log("too late"); }, { stackSize: 128 });`;
      expect(outcomes(body, { stackProtection: "sentinel" })).toEqual([
        expect.stringMatching(/^unnoticed, 2(, better)?$/),
      ]);
    }
  });

  testOutcomes([
    [
      "43. if the handler returns from an oops, only that thread dies",
      `setFatalErrorHandler(({ reason, thread }) => log(reason, thread === bad));
       const bad = at(1, () => { try { oops(); } finally { log("finally"); } }); at(2, () => log("other")); log(bad.join());`,
      "3 true, true, other",
    ],
    [
      "45. an interrupt with no handler halts the system",
      `enableIrq(7); raiseIrq(7);`,
      /^fatal: Unhandled interrupt: IRQ 7/,
    ],
    [
      "46. a section is in the linker's order",
      `for (const entry of table) log(entry); log(table.count());`,
      "d10, d1, d2, 3",
      {
        top: `const table = new Section(); for (const name of ["d2", "d10", "d1"]) table.define(name, name);`,
      },
    ],
  ]);
});
