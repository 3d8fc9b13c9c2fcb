// What generated programs are made of: for each call of the kernel's API, ways to use it and to
// misuse it. A program draws on a few topics only, so that its threads meet on the same objects.
//
// In a template, `$x` and `$y` are variables, `$m` and `$n` mutexes, `$v` and `$u` values, `$t` a
// timeout, `$p` a priority and `$h` a thread. `$b` is a block, and `$r` reads `$x`.
// `$thread` and `$handler` are the
// bodies of functions that run elsewhere. A template may begin with marks:
//   ?  it is an expression, whose result the program reports or acts on
//   ~  it can block, so a handler seldom gets it
//   1  repeating it would never bring a state back, so it stays out of endless loops
//   !  it mostly ends the run, so it is rare

export interface Topic {
  /** Top-level code: one of these. */
  declares?: string[];
  /** The beginning of `main`: one of these. */
  begins?: string[];
  /** Expressions that tell the final state. */
  shows?: string[];
  /** Templates, by the call that they are for. The key `code` is for those that need none. */
  uses: Record<string, string[]>;
}

const PRIORITY = 'scheduling: "priority"';

export const CONFIGURATIONS = [
  "{ cpus: 1 }",
  "{ cpus: 2 }",
  `{ ${PRIORITY} }`,
  `{ ${PRIORITY} }`,
  `{ ${PRIORITY}, cpus: 2 }`,
  `{ ${PRIORITY}, timeSlice: 1 }`,
  `{ ${PRIORITY}, timeSlice: 2, slicePriority: 1 }`,
  `{ ${PRIORITY}, codeTakesTime: true }`,
  "{ assertLevel: 0, validateSpinlocks: false }",
];

/** Every program has these. */
export const DATA: Topic = {
  declares: ["let x = 0, y = 0;"],
  shows: ["x", "y"],
  uses: {
    code: [
      "$x = 1;",
      "$x = $v;",
      "$x = ($y + 1) % 3;",
      "?$x",
      "?$x",
      "if ($x === $v) { $b }",
      "$x = 1; $x = 2;",
    ],
  },
};

/** For programs that are meant to loop. */
export const SPINS = [
  "while ($x === $v);",
  "while ($x !== $v) { $b }",
  "$x = 1; $b $x = 0;",
  "while (choose(2));",
];

const MUTEXES = "const m0 = new Mutex(), m1 = new Mutex();";
const LOCKED = "~$m.lock(); $b $m.unlock();";

export const TOPICS: Record<string, Topic> = {
  sections: {
    declares: [MUTEXES],
    uses: {
      "Mutex.lock": [LOCKED, LOCKED, "~$m.lock(); $n.lock(); $b $n.unlock(); $m.unlock();"],
      "Mutex.unlock": ["~$m.lock(); $b $n.lock(); $m.unlock(); $b $n.unlock();"],
    },
  },
  mutex: {
    declares: [MUTEXES],
    uses: {
      "Mutex.lock": [
        LOCKED,
        "~if ($m.lock($t)) { $b $m.unlock(); } else $y = 2;",
        "~while (!$m.lock(NO_WAIT)); $m.unlock();",
        "~1$m.lock();",
      ],
      "Mutex.unlock": [
        LOCKED,
        "~try { $m.unlock(); } catch (e) { $x = e.code === 'EPERM' ? 1 : 2; }",
      ],
    },
  },
  condition: {
    declares: ["const m2 = new Mutex(), c = new Condition(m2); let waits = false;"],
    uses: {
      "Condition.wait": [
        "~m2.lock(); while ($x === 0) c.wait(); m2.unlock();",
        "~m2.lock(); $x = 1; c.wait(); m2.unlock();",
        "~m2.lock(); waits = true; c.wait(); $b m2.unlock();",
        "~m2.lock(); waits = true; c.wait(); m2.unlock(); $r",
        "~m2.lock(); if (!c.wait($t)) $x = 2; m2.unlock();",
        "~1c.wait($t);",
        "?~1c.wait()",
      ],
      "Condition.signal": [
        "c.signal();",
        "c.signal(); $b",
        "~{ m2.lock(); const seen = waits; m2.unlock(); if (seen) { c.signal(); $x = 1; } }",
        "~m2.lock(); $x = 1; c.signal(); m2.unlock();",
        "~m2.lock(); c.signal(); $b m2.unlock();",
      ],
      "Condition.broadcast": [
        "?c.broadcast()",
        "~{ m2.lock(); const seen = waits; m2.unlock(); if (seen) { c.broadcast(); $b } }",
        "?~(m2.lock(), [c.broadcast(), c.broadcast(), m2.unlock()][1])",
        "~c.broadcast(); m2.lock(); $x = 1; m2.unlock();",
        "~m2.lock(); $x = c.broadcast(); m2.unlock();",
      ],
    },
  },
  semaphore: {
    declares: ["const s = new Semaphore($v, 2);"],
    shows: ["s.count()"],
    uses: {
      "Semaphore.take": ["?s.take($t)", "~s.take(); $b s.give();"],
      "Semaphore.give": ["s.give();", "s.give(); $b"],
      "Semaphore.reset": ["s.reset();"],
      "Semaphore.count": ["?s.count()"],
    },
  },
  atomic: {
    declares: ["const a = new Atomic(0);"],
    shows: ["a.get()"],
    uses: {
      "Atomic.get": ["?a.get()", "$x = a.get() & 1;"],
      "Atomic.set": ["a.set($v);", "a.set($x);"],
      "Atomic.swap": ["?a.swap($v)", "while (a.swap(1)); $b a.set(0);"],
      "Atomic.compareAndSet": ["?a.compareAndSet($v, $u)"],
      "Atomic.add": ["?1a.add(1)"],
      "Atomic.subtract": ["?1a.subtract(1)"],
      "Atomic.or": ["?a.or($v)"],
      "Atomic.and": ["?a.and($v)"],
      "Atomic.xor": ["?a.xor($v)"],
      "Atomic.nand": ["?a.nand($v)"],
      "Atomic.testBit": ["?a.testBit(0)"],
      "Atomic.testAndSetBit": ["?a.testAndSetBit(0)"],
      "Atomic.testAndClearBit": ["?a.testAndClearBit(0)"],
    },
  },
  masking: {
    declares: ["const spin = new Spinlock();"],
    uses: {
      "Spinlock.lock": ["{ const key = spin.lock(); $b spin.unlock(key); }", "!spin.lock();"],
      "Spinlock.unlock": ["!spin.unlock(0);"],
      irqLock: ["{ const key = irqLock(); $b irqUnlock(key); }", "irqLock();"],
      irqUnlock: ["irqUnlock(0);"],
      lockScheduler: ["~lockScheduler(); $b unlockScheduler();"],
      unlockScheduler: ["!unlockScheduler();"],
    },
  },
  threads: {
    uses: {
      spawn: [
        "~1spawn(() => { $thread }, { priority: $p });",
        "~spawn(() => { $thread }).join();",
        "~{ const child = spawn(() => { $thread }); $b child.join(); }",
      ],
      currentThread: ["?~currentThread() === $h"],
      "Thread.join": ["?~$h.join($t)", "~$h.join();"],
      "Thread.abort": ["$h.abort();"],
      "Thread.wakeUp": ["$h.wakeUp();"],
      "Thread.priority": ["?$h.priority()"],
      "Thread.setPriority": ["~$h.setPriority($p);"],
      sleep: ["~sleep($v);"],
    },
  },
  options: {
    declares: ["const setup = { priority: 0 };"],
    uses: {
      spawn: ["?~1spawn(() => {}, setup).priority()"],
      code: ["setup.priority = 1; setup.priority = 0;"],
    },
  },
  time: {
    uses: {
      sleep: ["~sleep($v);", "!sleep(FOREVER);"],
      yieldNow: ["~yieldNow();"],
      busyWait: ["busyWait($v);"],
      uptime: ["?1uptime()"],
      code: ["?1Date.now()"],
      settle: ["~settle();"],
    },
  },
  adversary: {
    uses: {
      choose: ["$x = choose(2);", "?choose(2) + choose(2)", "if (choose(2)) { $b }"],
      assert: ["assert($x !== 2);", "assert(x <= y + 1);"],
      debugAssert: ["debugAssert($x !== 2);"],
      debugAssertEval: ["debugAssertEval($x = 1, $y = 1, $x !== 2);"],
      buildAssert: ["buildAssert(1 < 2);"],
    },
  },
  handlers: {
    begins: [
      "interrupt(() => { $handler });",
      "interrupt(() => { $handler }, { times: 2 });",
      "interrupt(() => { $handler }); interrupt(() => { $handler }, { priority: -1 });",
    ],
    uses: { interrupt: ["1interrupt(() => { $handler });"], isInIsr: ["?isInIsr()"] },
  },
  lines: {
    begins: [
      "connectIrq(0, () => { $handler }); enableIrq(0);",
      "connectIrq(0, () => { $handler }); enableIrq(0); interrupt(0);",
      "connectIrq(0, () => { $handler }); interrupt(0);",
    ],
    uses: {
      connectIrq: ["connectIrq(0, () => { $x = 2; }, { priority: $p });"],
      enableIrq: ["enableIrq(0);", "!enableIrq(1); raiseIrq(1);"],
      disableIrq: ["disableIrq(0);", "disableIrq(0); $b enableIrq(0);"],
      isIrqEnabled: ["?isIrqEnabled(0)"],
      raiseIrq: ["raiseIrq(0);"],
      interrupt: ["1interrupt(0);"],
    },
  },
  timer: {
    declares: [
      "const timer = new Timer(() => { $handler });",
      "const timer = new Timer(() => { $handler }, () => { $x = 2; });",
    ],
    begins: ["", "timer.start(1);", "timer.start(1, $period);"],
    uses: {
      "Timer.start": ["timer.start($v, $period);"],
      "Timer.stop": ["timer.stop();"],
      "Timer.isRunning": ["?timer.isRunning()"],
      "Timer.remaining": ["?timer.remaining()"],
      "Timer.takeExpiries": ["?1timer.takeExpiries()"],
      "Timer.waitForExpiry": ["?~1timer.waitForExpiry()"],
    },
  },
  work: {
    declares: ["const work = new Work(() => { $thread });"],
    begins: ["", "work.submit();"],
    uses: {
      "Work.submit": ["?work.submit()", "work.submit();"],
      "Work.schedule": ["?work.schedule($v)"],
      "Work.reschedule": ["?work.reschedule($v)"],
      "Work.cancel": ["?work.cancel().running"],
      "Work.cancelAndWait": ["?~work.cancelAndWait()"],
      "Work.flush": ["?~work.flush()"],
      "Work.status": ["?work.status().queued"],
    },
  },
  queue: {
    declares: ["const queue = new WorkQueue(), job = new Work(() => { $thread });"],
    begins: ["queue.start({ priority: $p });", "queue.start(); job.submit(queue);"],
    uses: {
      "WorkQueue.start": ["!queue.start();"],
      "WorkQueue.drain": ["~queue.drain();"],
      "Work.submit": ["?job.submit(queue)", "job.submit(queue);"],
    },
  },
  messages: {
    declares: ["const box = new MessageQueue(1), letter = { n: 0 };"],
    shows: ["JSON.stringify(box.peek())"],
    uses: {
      "MessageQueue.put": ["?box.put({ n: $v }, $t)", "?box.put(letter, $t)"],
      "MessageQueue.get": ["?box.get($t)?.n"],
      "MessageQueue.peek": ["?box.peek()?.n"],
      "MessageQueue.purge": ["box.purge();"],
      "MessageQueue.count": ["?box.count()"],
      code: ["letter.n = $v;"],
    },
  },
  flags: {
    declares: ["const flags = new EventFlags();"],
    shows: ["flags.test()"],
    uses: {
      "EventFlags.post": ["?flags.post($v + 1)"],
      "EventFlags.clear": ["?flags.clear($v + 1)"],
      "EventFlags.set": ["?flags.set($v)"],
      "EventFlags.test": ["?flags.test()"],
      "EventFlags.waitAny": ["?flags.waitAny(3, $t)", "?flags.waitAny(1, $t, { reset: true })"],
      "EventFlags.waitAll": ["?flags.waitAll($v + 1, $t, { consume: true })"],
    },
  },
  freertos: {
    declares: ["const guard = new FreeRtosMutex(), token = new FreeRtosBinarySemaphore();"],
    uses: {
      "FreeRtosMutex.take": [
        "~if (guard.take($t)) { $b guard.give(); }",
        "~guard.take(); $b guard.give();",
      ],
      "FreeRtosMutex.give": ["?~guard.give()"],
      "FreeRtosBinarySemaphore.take": ["?token.take($t)"],
      "FreeRtosBinarySemaphore.give": ["?token.give()"],
    },
  },
  fatal: {
    begins: [
      "setFatalErrorHandler((error) => { $x = error.reason % 3; });",
      "expectHalt(() => report(true, `halted ${x} ${y}`));",
    ],
    uses: {
      oops: ["oops();", "if ($x === $v) oops();"],
      panic: ["if ($x === $v) panic();"],
      raiseFatalError: ["if ($x === $v) raiseFatalError(16);"],
      haltSystem: ["if ($x === $v) haltSystem(3);"],
      setFatalErrorHandler: ["setFatalErrorHandler(() => { $x = 2; });"],
      expectHalt: ["expectHalt();"],
      KernelError: ["!throw new KernelError('EINVAL', 'thrown');"],
    },
  },
  stacks: {
    begins: [
      "",
      'configure({ stackProtection: "sentinel" }); setFatalErrorHandler(() => { y = 2; });',
    ],
    uses: {
      stackBuffer: ["(() => { const bytes = stackBuffer(200); $b bytes[198 + $x] = 1; })();"],
      stackSpace: ["?stackSpace()"],
      spawn: ["~1spawn(() => { stackBuffer(200); $thread }, { stackSize: 128 });"],
    },
  },
  boot: {
    declares: [
      'defineThread("early", () => { $thread }, { delay: $v, priority: $p }); $section',
      'defineInit("first", () => { $thread }); $section',
      'defineInit("first", () => { $handler }, { level: "PRE_KERNEL_1" }); $section',
    ].map((text) =>
      text.replace(
        "$section",
        'const table = new Section({ writable: true }); table.define("a", { n: 0 });',
      ),
    ),
    shows: ["table.get(0).n"],
    uses: {
      defineThread: ['!defineThread("late", () => {});'],
      defineInit: ['!defineInit("late", () => {});'],
      "Section.define": ['!table.define("late", { n: 1 });'],
      "Section.count": ["?table.count()"],
      "Section.get": ["table.get(0).n = $v;"],
      "Section.iterator": ["for (const entry of table) $x = entry.n;"],
      configure: [
        "configure({ assertLevel: 0 });",
        `!configure({ ${PRIORITY} });`,
        "!configure({ cpus: 1 });",
      ],
    },
  },
  async: {
    uses: {
      code: [
        "1setTimeout(() => { $x = $v; }, $u);",
        "1queueMicrotask(() => { $x = $v; });",
        "1(async () => { await null; $b })();",
        "1(async () => { for await (const n of (async function* () { yield $v; })()) $x = n; })();",
      ],
      externally: ["1externally(() => { $x = $v; });"],
    },
  },
  promise: {
    declares: ["let open; const gate = new Promise((resolve) => { open = resolve; });"],
    uses: { code: ["1gate.then((value) => { $x = value; });", "1open($v);"] },
  },
};
