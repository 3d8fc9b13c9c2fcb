// Classic programs, right and broken: [name, verdict, source, options].

const twice = (body) =>
  `function main() { const a = spawn(() => { ${body} }), b = spawn(() => { ${body} }); a.join(); b.join(); check(); }`;
const counter = (setup, body, read = "count") =>
  `let count = 0; ${setup}; const check = () => assert(${read} === 2); ${twice(body)}`;

/** Two threads, `me` and `you`, pass `rounds` times through a critical section. */
const exclusion = (setup, enter, leave, rounds = 1) => `${setup}; const inside = new Atomic(0);
  function run(me: number, you: number) {
    for (let round = 0; round < ${rounds}; round++) { ${enter}; assert(inside.add(1) === 0); inside.add(-1); ${leave}; }
  }
  function main() { spawn(() => run(0, 1)); spawn(() => run(1, 0)); }`;
const FLAGS = "const flag = [false, false]; let turn = 0";
const RACY = { allowRaces: true };

const walk = (holds) => `const items = new Set([1, 2, 4]);
  function main() {
    spawn(() => { items.delete(1); items.add(1); });
    let sum = 0;
    for (const item of items) sum += item;
    assert(${holds});
  }`;

const philosophers = (dine) => `const forks = [new Mutex(), new Mutex(), new Mutex()];
  function dine(left: number, right: number) { ${dine} }
  function main() { for (let i = 0; i < 3; i++) spawn(() => dine(i, (i + 1) % 3)); }`;
const eat = (first, second) =>
  `forks[${first}].lock(); forks[${second}].lock(); forks[${second}].unlock(); forks[${first}].unlock();`;

const buffer = (
  test,
  notFull,
  wake,
) => `const m = new Mutex(), notEmpty = new Condition(m), notFull = ${notFull}; const items: number[] = [];
  function put() { m.lock(); ${test} (items.length === 1) notFull.wait(); assert(items.push(1) === 1); notEmpty.${wake}(); m.unlock(); }
  function take() { m.lock(); ${test} (items.length === 0) notEmpty.wait(); assert(items.pop() === 1); notFull.${wake}(); m.unlock(); }
  function main() { spawn(put); spawn(put); spawn(take); spawn(take); }`;

const gate = (wait, open) => `const m = new Mutex(), c = new Condition(m); let ready = false;
  function main() { spawn(() => { ${wait} }); spawn(() => { ${open} }); }`;
const OPEN = "m.lock(); ready = true; c.signal(); m.unlock();";
const WAIT_IF = "m.lock(); if (!ready) c.wait(); assert(ready); m.unlock();";

const barrier = (
  wait,
) => `const m = new Mutex(), c = new Condition(m); let count = 0, round = 0; const arrived = new Atomic(0);
  function arrive() { m.lock(); const mine = round; if (++count === 2) { count = 0; round++; c.broadcast(); } else { ${wait} } m.unlock(); }
  function main() { for (const _ of [0, 1]) spawn(() => { for (let r = 1; r <= 2; r++) { arrived.add(1); arrive(); assert(arrived.get() >= 2 * r); } }); }`;

const stack = (reuse) => `type Node = { value: number; next: Atomic<Node | null> };
  const top = new Atomic<Node | null>(null);
  function push(node: Node) { for (;;) { const old = top.get(); node.next.set(old); if (top.compareAndSet(old, node)) return; } }
  function pop() { for (;;) { const old = top.get(); if (!old || top.compareAndSet(old, old.next.get())) return old; } }
  const fresh = (value: number): Node => ({ value, next: new Atomic<Node | null>(null) });
  function main() {
    [3, 2, 1].forEach((value) => push(fresh(value)));
    const got = new Atomic(0);
    spawn(() => got.add(pop()!.value));
    spawn(() => { const first = pop()!; got.add(pop()?.value ?? 0); push(${reuse ? "first" : "fresh(first.value)"}); });
    settle();
    for (let node; (node = pop()); ) got.add(node.value);
    assert(got.get() === 6);
  }`;

const withHandler = (setup, thread, handler) => `let count = 0; ${setup};
  function main() { interrupt(() => { ${handler} }); ${thread}; settle(); assert(count === 0); }`;
const masked = (code) => `const key = irqLock(); ${code}; irqUnlock(key)`;
const spun = (code) => `const key = lock.lock(); ${code}; lock.unlock(key)`;
const tested = (code) => `while (held.swap(true)); ${code}; held.set(false)`;

const readers = (
  readerWaits,
) => `const m = new Mutex(), c = new Condition(m); let reading = 0, writerWaits = false, done = false;
  function reader() { for (;;) {
    m.lock(); while (${readerWaits}) c.wait(); if (done) return m.unlock(); reading++; m.unlock();
    m.lock(); reading--; c.broadcast(); m.unlock();
  } }
  function main() {
    spawn(reader); spawn(reader);
    m.lock(); writerWaits = true; while (reading > 0) c.wait(); done = true; writerWaits = false; c.broadcast(); m.unlock();
  }`;

export const CLASSICS: [string, string, string, object?][] = [
  ["bare increment", "assertion", counter("", "count++")],
  [
    "increment under a mutex",
    "passed",
    counter("const m = new Mutex()", "m.lock(); count++; m.unlock()"),
  ],
  [
    "increment under a mutex each",
    "assertion",
    counter("", "const m = new Mutex(); m.lock(); count++; m.unlock()"),
  ],
  [
    "read and write in two critical sections",
    "assertion",
    counter(
      "const m = new Mutex()",
      "m.lock(); const n = count; m.unlock(); m.lock(); count = n + 1; m.unlock()",
    ),
  ],
  [
    "increment under a semaphore",
    "passed",
    counter("const s = new Semaphore(1)", "s.take(); count++; s.give()"),
  ],
  [
    "increment under a semaphore of two",
    "assertion",
    counter("const s = new Semaphore(2)", "s.take(); count++; s.give()"),
  ],
  ["atomic add", "passed", counter("const n = new Atomic(0)", "n.add(1)", "n.get()")],
  [
    "atomic get, then set",
    "assertion",
    counter("const n = new Atomic(0)", "n.set(n.get() + 1)", "n.get()"),
  ],
  [
    "compare-and-set loop",
    "passed",
    counter(
      "const n = new Atomic(0)",
      "let v; do v = n.get(); while (!n.compareAndSet(v, v + 1))",
      "n.get()",
    ),
  ],
  ["increment in a callback", "assertion", counter("", "[1].forEach((n) => { count += n; })")],
  [
    "increment through accessors",
    "assertion",
    counter("const o = { get n() { return count; }, set n(v) { count = v; } }", "o.n++"),
  ],
  ["increment in a constructor", "assertion", counter("class C { id = count++; }", "new C()")],
  [
    "increment of a private field",
    "assertion",
    counter(
      "const o = new (class { #n = 0; bump() { this.#n++; } get n() { return this.#n; } })()",
      "o.bump()",
      "o.n",
    ),
  ],
  [
    "increment in a Map",
    "assertion",
    counter("const m = new Map([[0, 0]])", "m.set(0, m.get(0)! + 1)", "m.get(0)"),
  ],
  // 1 is seen twice if it is added again after the walk has passed it, and not at all if it is late.
  ["a walk over a changing Set", "passed", walk("[6, 7, 8].includes(sum)"), RACY],
  ["the same walk can see an item twice", "assertion", walk("sum !== 8"), RACY],
  ["the same walk can miss an item", "assertion", walk("sum !== 6"), RACY],
  [
    "increment in a typed array",
    "assertion",
    counter(
      "const all = new Int32Array(2), view = all.subarray(1)",
      "view[0] = all[1] + 1",
      "all[1]",
    ),
  ],
  [
    "blocking in a callback",
    "passed",
    counter(
      "const m = new Mutex(); const withLock = (f: () => void) => { m.lock(); try { f(); } finally { m.unlock(); } }",
      "[0].forEach(() => withLock(() => count++))",
    ),
  ],
  [
    "lock released only without an exception",
    "deadlock",
    `const m = new Mutex(); const check = () => {}; ${twice("try { m.lock(); if (choose(2)) throw 1; m.unlock(); } catch {}")}`,
  ],

  ["two writes of one value", "data-race", `let x = 0; const check = () => {}; ${twice("x = 1")}`],
  [
    "two pushes",
    "data-race",
    `const list: number[] = []; const check = () => {}; ${twice("list.push(1)")}`,
  ],
  [
    "a write against an array turned into text",
    "data-race",
    "const a = [0]; function main() { spawn(() => { a[0] = 1; }); `${a}`; }",
  ],
  [
    "different elements",
    "passed",
    "const a: number[] = []; function main() { spawn(() => { a[0] = 1; }); a[1] = 1; }",
  ],
  ["two reads", "passed", `let x = 0; x = 1; const check = () => {}; ${twice("x")}`],
  [
    "publishing through an atomic",
    "passed",
    "let data = 0; const ready = new Atomic(false); function main() { spawn(() => { data = 1; ready.set(true); }); while (!ready.get()); assert(data === 1); }",
  ],
  [
    "a write after publishing",
    "data-race",
    "let data = 0; const ready = new Atomic(false); function main() { spawn(() => { ready.set(true); data = 1; }); if (ready.get()) data = 2; }",
  ],
  [
    "a write after unlocking",
    "data-race",
    "let x = 0; const m = new Mutex(); function main() { spawn(() => { m.lock(); m.unlock(); x = 1; }); m.lock(); x = 2; m.unlock(); }",
  ],
  [
    "a constant used before its declaration has run",
    "exception",
    "function main() { spawn(() => limit); const limit = 1; }",
  ],
  [
    "double-checked locking",
    "data-race",
    `let it: object | undefined; const m = new Mutex(); const check = () => {}; ${twice("if (!it) { m.lock(); it ??= {}; m.unlock(); }")}`,
  ],

  [
    "Peterson",
    "passed",
    exclusion(
      FLAGS,
      "flag[me] = true; turn = you; while (flag[you] && turn === you)",
      "flag[me] = false",
      2,
    ),
    RACY,
  ],
  [
    "Peterson, its writes swapped",
    "assertion",
    exclusion(
      FLAGS,
      "turn = you; flag[me] = true; while (flag[you] && turn === you)",
      "flag[me] = false",
    ),
    RACY,
  ],
  [
    "Dekker",
    "passed",
    exclusion(
      FLAGS,
      "flag[me] = true; while (flag[you]) if (turn !== me) { flag[me] = false; while (turn !== me); flag[me] = true; }",
      "turn = you; flag[me] = false",
      2,
    ),
    RACY,
  ],
  [
    "look, then raise the flag",
    "assertion",
    exclusion(FLAGS, "while (flag[you]); flag[me] = true", "flag[me] = false"),
    RACY,
  ],
  [
    "raise the flag, then look",
    "livelock",
    exclusion(FLAGS, "flag[me] = true; while (flag[you])", "flag[me] = false"),
    RACY,
  ],
  [
    "after you",
    "livelock",
    exclusion(
      FLAGS,
      "flag[me] = true; while (flag[you]) { flag[me] = false; flag[me] = true; }",
      "flag[me] = false",
    ),
    RACY,
  ],
  [
    "bakery without choosing",
    "assertion",
    exclusion(
      "const n = [0, 0]",
      "n[me] = n[you] + 1; while (n[you] && (n[you] < n[me] || (n[you] === n[me] && you < me)))",
      "n[me] = 0",
    ),
    RACY,
  ],
  [
    "test-and-set lock",
    "passed",
    exclusion("const held = new Atomic(false)", "while (held.swap(true))", "held.set(false)", 2),
  ],
  [
    "test-and-set lock where spinning is forbidden",
    "busy-wait",
    exclusion("const held = new Atomic(false)", "while (held.swap(true))", "held.set(false)"),
    { forbidSpinning: true },
  ],
  [
    "ticket lock",
    "passed",
    exclusion(
      "const next = new Atomic(0), serving = new Atomic(0)",
      "const t = next.add(1); while (serving.get() !== t)",
      "serving.add(1)",
      2,
    ),
  ],
  [
    "test-and-set lock that one thread keeps taking",
    "starvation",
    "const held = new Atomic(false), done = new Atomic(false); function main() { spawn(() => { while (!done.get()) { while (held.swap(true)); held.set(false); } }); while (held.swap(true)); done.set(true); held.set(false); }",
  ],
  [
    "mutex that one thread keeps taking",
    "passed",
    "const m = new Mutex(); let done = false; function main() { spawn(() => { for (let stop = false; !stop; ) { m.lock(); stop = done; m.unlock(); } }); m.lock(); done = true; m.unlock(); }",
  ],

  ["philosophers, left fork first", "deadlock", philosophers(eat("left", "right"))],
  [
    "philosophers, lower fork first",
    "passed",
    philosophers(eat("Math.min(left, right)", "Math.max(left, right)")),
  ],
  [
    "philosophers who put the fork back",
    "livelock",
    philosophers(
      "for (;;) { forks[left].lock(); if (forks[right].lock(NO_WAIT)) break; forks[left].unlock(); } forks[right].unlock(); forks[left].unlock();",
    ),
  ],
  [
    "a lock seen to be held",
    "assertion",
    "const m = new Mutex(); function main() { spawn(() => { m.lock(); m.unlock(); }); assert(m.lock(NO_WAIT)); m.unlock(); }",
  ],
  [
    "a thread seen to be unfinished",
    "assertion",
    "const done = new Atomic(false); function main() { const t = spawn(() => done.set(true)); if (done.get()) assert(t.join(NO_WAIT)); }",
  ],
  [
    "unlocking another's mutex",
    "exception",
    "const m = new Mutex(); function main() { m.lock(); spawn(() => m.unlock()); }",
  ],

  [
    "bounded buffer",
    "passed",
    buffer("while", "new Condition(m)", "signal"),
    { spuriousWakeups: 1 },
  ],
  ["bounded buffer with if", "assertion", buffer("if", "new Condition(m)", "signal")],
  ["bounded buffer with one condition", "deadlock", buffer("while", "notEmpty", "signal")],
  [
    "bounded buffer with one condition and broadcast",
    "passed",
    buffer("while", "notEmpty", "broadcast"),
  ],
  ["waiting without a test", "deadlock", gate("m.lock(); c.wait(); m.unlock();", OPEN)],
  ["waiting with if", "passed", gate(WAIT_IF, OPEN)],
  ["waiting with if, woken spuriously", "assertion", gate(WAIT_IF, OPEN), { spuriousWakeups: 1 }],
  ["signalling without the mutex", "deadlock", gate(WAIT_IF, "ready = true; c.signal();"), RACY],
  [
    "trusting a timeout",
    "assertion",
    gate("m.lock(); if (!ready) c.wait(1000); assert(ready); m.unlock();", OPEN),
  ],
  [
    "polling with sleep",
    "busy-wait",
    gate("for (;;) { m.lock(); const r = ready; m.unlock(); if (r) break; sleep(1); }", OPEN),
    { forbidSpinning: true },
  ],
  [
    "polling, and counting the tries",
    "busy-wait",
    gate(
      "for (let n = 0; ; n++) { m.lock(); const r = ready; m.unlock(); if (r) return n; }",
      OPEN,
    ),
    { forbidSpinning: true },
  ],
  ["barrier with rounds", "passed", barrier("while (round === mine) c.wait();")],
  ["barrier that tests the count", "deadlock", barrier("while (count !== 0) c.wait();")],
  ["readers who keep coming", "starvation", readers("false")],
  ["readers who let a writer by", "passed", readers("writerWaits")],
  [
    "blocked for good while another loops",
    "deadlock",
    "const m = new Mutex(), never = new Semaphore(0); function main() { spawn(() => { for (;;) { m.lock(); m.unlock(); } }, { server: true }); never.take(); }",
  ],
  [
    "an idle server",
    "passed",
    "const work = new Semaphore(0); function main() { spawn(() => { for (;;) work.take(); }, { server: true }); work.give(); }",
  ],
  [
    "an idle thread that is no server",
    "deadlock",
    "const work = new Semaphore(0); function main() { spawn(() => { for (;;) work.take(); }); work.give(); }",
  ],
  ["lock-free stack", "passed", stack(false)],
  ["lock-free stack that reuses a node", "assertion", stack(true)],

  [
    "handler against a bare increment",
    "assertion",
    withHandler("", "count++", "count--"),
    { cpus: 1 },
  ],
  [
    "handler against irqLock on one CPU",
    "passed",
    withHandler("", masked("count++"), "count--"),
    { cpus: 1 },
  ],
  [
    "handler against irqLock on two CPUs",
    "assertion",
    withHandler("", masked("count++"), "count--"),
    { cpus: 2 },
  ],
  [
    "handler and thread both take irqLock",
    "passed",
    withHandler("", masked("count++"), masked("count--")),
    { cpus: 2 },
  ],
  [
    "handler and thread share a spinlock",
    "passed",
    withHandler("const lock = new Spinlock()", spun("count++"), spun("count--")),
    { cpus: 2 },
  ],
  [
    "handler spins on the thread under it",
    "livelock",
    withHandler("const held = new Atomic(false)", tested("count++"), tested("count--")),
    { cpus: 2 },
  ],
  ["handler locks a mutex", "fatal", withHandler("const m = new Mutex()", "", "m.lock(NO_WAIT)")],
  [
    "handler races with an unmasked read",
    "data-race",
    "let x = 0; function main() { interrupt(() => { new Atomic(0).get(); x = 1; }); return x; }",
    { cpus: 1 },
  ],
  [
    "handler writes after it wakes a thread",
    "passed",
    "let x = 0; const s = new Semaphore(0); function main() { spawn(() => { s.take(); assert(x === 1); }); settle(); interrupt(() => { s.give(); x = 1; }); }",
    { cpus: 1 },
  ],
  [
    "polling with interrupts off half the time",
    "passed",
    `let seen = false; function main() { interrupt(() => { seen = true; }); for (let s = false; !s; ) { ${masked("s = seen")}; } }`,
    { cpus: 1 },
  ],

  [
    "check, await, act",
    "assertion",
    "let balance = 1; async function spend() { if (balance > 0) { await externally(() => 0); balance--; } } async function main() { await Promise.all([spend(), spend()]); assert(balance === 0); }",
  ],
  [
    "replies in any order",
    "assertion",
    "async function main() { let last = 0; await Promise.all([1, 2].map(async (n) => { last = await externally(() => n); })); assert(last === 2); }",
  ],
  [
    "replies one at a time",
    "passed",
    "async function main() { let last = 0; for (const n of [1, 2]) last = await externally(() => n); assert(last === 2); }",
  ],
  [
    "a promise that nobody settles",
    "deadlock",
    "async function main() { await new Promise(() => {}); }",
  ],
  [
    "a rejection that nobody handles",
    "exception",
    "function main() { Promise.reject(new Error('lost')); }",
  ],
  ["a bug behind Math.random", "assertion", "function main() { assert(Math.random() < 0.9); }"],

  ["a loop that does nothing for ever", "livelock", "function main() { for (;;); }"],
  [
    "a loop that counts for ever",
    "limit",
    "function main() { for (let n = 0; ; n++); }",
    { maxSteps: 100_000 },
  ],
  [
    "a list that grows for ever",
    "limit",
    "function main() { const a = []; for (;;) a.push(0); }",
    { maxSteps: 300_000 },
  ],
  ["recursion without end", "limit", "function main(): void { main(); }"],
  [
    "an assertion in a try block",
    "assertion",
    "function main() { try { assert(false); } catch {} }",
  ],
];
