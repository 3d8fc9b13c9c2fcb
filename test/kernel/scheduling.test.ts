import { outcomes, program, testOutcomes, verdictOf } from "./support";

const PANIC = /^fatal: Kernel panic: /;

describe("who runs", () =>
  testOutcomes([
    [
      "a preempted thread keeps its place",
      `at(5, () => { at(1, () => log("better")); log("a"); }); at(5, () => log("b"));`,
      "better, a, b",
    ],
    [
      "a yield goes behind equals",
      `at(-5, () => { at(-5, () => log("b")); yieldNow(); log("a"); });`,
      "b, a",
    ],
    [
      "a thread that a handler wakes runs when the outermost one returns",
      `const s = new Semaphore(0); at(-1, () => { s.take(); log("woken"); });
       connectIrq(1, () => { raiseIrq(2); log("outer"); }, { priority: 2 }); connectIrq(2, () => { s.give(); log("inner"); }, { priority: 1 });
       enableIrq(1); enableIrq(2); raiseIrq(1); log("main");`,
      "inner, outer, woken, main",
    ],
    [
      "irqUnlock is no reschedule point",
      `const key = irqLock(); at(-1, () => log("better")); irqUnlock(key); log("main"); yieldNow(); log("yielded");`,
      "main, better, yielded",
    ],
    [
      "the scheduler lock comes back with a thread that slept",
      `lockScheduler(); at(1, () => log("worse")); sleep(1); at(-1, () => log("better")); log("main"); unlockScheduler();`,
      "worse, main, better",
    ],
    ["an extra unlock asserts", `unlockScheduler();`, PANIC],
    ["a priority is in Zephyr's range", `at(15, () => {});`, PANIC],
    [
      "raising a ready thread lets it run",
      `at(5, () => log("other")).setPriority(-1); log("main");`,
      "other, main",
    ],
    [
      "wakeUp ends a sleep, and not a wait for an object",
      `const s = new Semaphore(0); const t = at(-1, () => { sleep(FOREVER); log("up"); log(s.take(3)); }); t.wakeUp(); t.wakeUp(); log("main");`,
      "up, main, false",
    ],
    [
      "abort takes a thread out of its queue, wakes its joiners, and can be repeated",
      `const s = new Semaphore(0); const t = at(-1, () => { s.take(9); log("never"); }); at(-1, () => log(t.join()));
       t.abort(); t.abort(); s.give(); log(s.count());`,
      "true, 1",
    ],
    ["a thread can abort itself", `at(1, () => { currentThread().abort(); log("never"); });`, ""],
    [
      "an abort can come between any two writes",
      `let a = 0, b = 0; const t = spawn(() => { a = 1; b = 1; }); t.abort(); log(a, b);`,
      ["0 0", "1 0", "1 1"],
      { scheduling: "adversarial" },
    ],
    ["aborting main is a panic", `currentThread().abort();`, PANIC],
    [
      "two CPUs run the two best threads",
      `for (const p of [3, 2, 1]) at(p, () => { busyWait(2); log(p, uptime()); });`,
      ["1 2, 2 2, 3 4", "2 2, 1 2, 3 4"],
      { cpus: 2 },
    ],
  ]));

describe("time", () =>
  testOutcomes([
    [
      "sleepers that are due together run by priority",
      `for (const p of [5, -1, -3]) at(p, () => { sleep(4); log(p, uptime()); });`,
      "-3 5, -1 5, 5 5",
    ],
    [
      "equal deadlines fire in the order of arming",
      `for (const name of "abc") at(5, () => { sleep(4); log(name); });`,
      "a, b, c",
    ],
    [
      "a timeout races with a give in its last tick",
      `const s = new Semaphore(0); at(1, () => { sleep(4); s.give(); }); log(s.take(4));`,
      ["false", "true"],
    ],
    [
      "and not with an earlier one",
      `const s = new Semaphore(0); at(1, () => { sleep(3); s.give(); }); log(s.take(4));`,
      "true",
    ],
    [
      "preempted work takes longer",
      `at(5, () => { busyWait(10); log(uptime()); }); sleep(2); busyWait(4); log(uptime());`,
      "7, 14",
    ],
    [
      "a cooperative thread delays a better one",
      `at(-2, () => { sleep(1); log(uptime()); }); at(-1, () => busyWait(10));`,
      "10",
    ],
    [
      "an interrupt can come at any tick",
      `interrupt(() => log(uptime())); busyWait(3);`,
      ["0", "1", "2", "3"],
    ],
    [
      "a slice ends after its length at the latest",
      `at(0, () => log(uptime())); busyWait(9);`,
      ["0", "1", "2", "3"],
      { timeSlice: 3 },
    ],
    [
      "threads better than the threshold are not sliced",
      `at(0, () => log(uptime())); busyWait(9);`,
      "9",
      { timeSlice: 3, slicePriority: 1 },
    ],
    [
      "slices let an equal end a spin",
      `let done = false; at(0, () => { done = true; }); while (!done); log("out");`,
      "out",
      { timeSlice: 1 },
    ],
    [
      "without them it is a livelock",
      `let done = false; at(0, () => { done = true; }); while (!done);`,
      /^(livelock|starvation)/,
    ],
    [
      "with codeTakesTime a timer ends a spin",
      `let done = false; new Timer(() => { done = true; }).start(3); while (!done); log("out");`,
      "out",
      { codeTakesTime: true },
    ],
  ]));

test("inheritance bounds a priority inversion, and a semaphore does not", () => {
  const inversion = (make, take, give) =>
    outcomes(`const lock = ${make};
    at(10, () => { lock.${take}(); busyWait(5); lock.${give}(); });
    at(5, () => { sleep(2); busyWait(50); });
    at(1, () => { sleep(1); lock.${take}(); log(uptime()); lock.${give}(); });`);
  expect(inversion("new Mutex()", "lock", "unlock")).toEqual(["5"]);
  expect(inversion("new FreeRtosMutex()", "take", "give")).toEqual(["5"]);
  expect(inversion("new Semaphore(1, 1)", "take", "give")).toEqual(["55"]);
});

describe("races", () => {
  const LOCKED = "lockScheduler(); x++; unlockScheduler();";
  const woken = (worse) => `const s = new Semaphore(0); at(-2, () => { s.take(); x++; }); ${worse}`;
  test.each([
    [
      "cooperative threads",
      "passed",
      "at(-1, () => { x++; yieldNow(); x++; }); at(-1, () => { x++; });",
      {},
    ],
    ["equals without slicing", "passed", "at(1, () => x++); at(1, () => x++);", {}],
    ["equals with slicing", "data-race", "at(1, () => x++); at(1, () => x++);", { timeSlice: 2 }],
    [
      "the same, under the scheduler lock",
      "passed",
      `at(1, () => { ${LOCKED} }); at(1, () => { ${LOCKED} });`,
      { timeSlice: 2 },
    ],
    [
      "the scheduler lock on two CPUs",
      "data-race",
      `at(1, () => { ${LOCKED} }); at(1, () => { ${LOCKED} });`,
      { cpus: 2 },
    ],
    ["a thread and one that it wakes", "passed", woken("s.give(); x++;"), {}],
    [
      "a thread and one that a handler wakes",
      "data-race",
      woken("interrupt(() => s.give()); x++;"),
      {},
    ],
    [
      "the same, if the first is cooperative",
      "passed",
      woken("at(-1, () => { interrupt(() => s.give()); x++; });"),
      {},
    ],
    [
      "a cooperative thread and a handler",
      "data-race",
      "at(-1, () => { interrupt(() => x++); x++; });",
      {},
    ],
    [
      "a thread and the interrupt that it raises",
      "passed",
      "connectIrq(0, () => x++); enableIrq(0); x++; raiseIrq(0); x++;",
      {},
    ],
    [
      "the same, adversarially",
      "passed",
      "connectIrq(0, () => x++); enableIrq(0); x++; raiseIrq(0); x++;",
      { scheduling: "adversarial" },
    ],
    [
      "a timer that is due as work ends",
      "data-race",
      "new Timer(() => x++).start(3); busyWait(3); x++;",
      {},
    ],
    [
      "a thread that is preempted as it wakes",
      "data-race",
      woken("interrupt(() => s.give()); sleep(1); x = 1;"),
      {},
    ],
    [
      "a timer that is due earlier",
      "passed",
      "new Timer(() => x++).start(2); busyWait(3); x++;",
      {},
    ],
    [
      "two timers",
      "passed",
      "new Timer(() => x++).start(2); new Timer(() => x++).start(2);",
      { scheduling: "adversarial" },
    ],
    [
      "items of one work queue",
      "passed",
      "new Work(() => x++).submit(); new Work(() => x++).submit();",
      { scheduling: "adversarial" },
    ],
    [
      "a put and a write to its message",
      "data-race",
      "const m = { x }; spawn(() => { m.x = 1; }); new MessageQueue(1).put(m);",
      { scheduling: "adversarial" },
    ],
  ])("%s: %s", (_name, expected, body, config) => {
    const { status, violation } = verdictOf(program(body, { ...config, top: "let x = 0;" }));
    expect(violation?.kind ?? status).toBe(expected);
  });

  test("slices that end are no busy-waiting", () => {
    const text = program("for (let i = 0; i < 3; i++) at(1, () => { busyWait(2); });", {
      timeSlice: 2,
    });
    expect(verdictOf(text, { forbidSpinning: true }).status).toBe("passed");
  });

  test("a preemption loses an update", () => {
    const body = `let x = 0; const s = new Semaphore(0); at(-1, () => { s.take(); x++; }); interrupt(() => s.give()); x++; settle(); log(x);`;
    expect(outcomes(body)).toEqual(["1", "2"]);
  });
});
