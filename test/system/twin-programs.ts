// Small concurrent programs, generated, and written out as TypeScript and as Promela.
import fc from "fast-check";

const variable = fc.constantFrom("x", "y");
const value = fc.integer({ min: 0, max: 2 });
const mutex = fc.integer({ min: 0, max: 1 });
const kind = (name, fields = {}) => fc.record({ kind: fc.constant(name), ...fields });

/** With `loops`, threads spin, and some run for ever. */
export function programs({ threads, length, loops = false }) {
  const simple = fc.oneof(
    kind("set", { variable, value }),
    kind("copy", { variable, from: variable }),
    kind("copy", { variable, from: variable }),
    ...(loops ? [] : [kind("add")]),
    kind("give"),
    kind("signal"),
    kind("broadcast"),
    kind("choose", { variable }),
  );
  const short = fc.array(simple, { minLength: 1, maxLength: 2 });
  const waiting = fc.oneof(
    kind("take"),
    kind("await", { variable, value }),
    kind("locked", { mutex, body: short }),
    kind("locked", { mutex, body: short }),
    kind("timedTake", { body: short }),
    kind("if", { variable, value, body: short }),
    kind("cas", { value, body: short }),
  );
  const inner = fc.array(fc.oneof(simple, waiting), { minLength: 1, maxLength: 2 });
  const ending = fc.oneof(
    { weight: 3, arbitrary: simple },
    { weight: 4, arbitrary: waiting },
    { weight: 4, arbitrary: kind("locked", { mutex, body: inner }) },
    { weight: 1, arbitrary: kind("tryLocked", { mutex, body: short }) },
    { weight: 1, arbitrary: kind("assert", { variable, value: fc.integer({ min: 1, max: 2 }) }) },
  );
  const looping = fc.oneof(
    simple,
    waiting,
    kind("spin", { variable, value }),
    { weight: 3, arbitrary: kind("locked", { mutex: fc.constant(0), body: short }) },
    kind("retryLock", { mutex: fc.constant(0) }),
    kind("testAndSet"),
  );
  const body = fc.array(loops ? looping : ending, { minLength: 1, maxLength: length });
  // A server repeats its body. A `repeated` body is run by one thread after another.
  const roles = loops
    ? [["server"], ["server", "repeated", "once"], ["once", "repeated"]]
    : [["once"], ["once"], ["once"]];
  return fc.record({
    bodies: fc.array(body, { minLength: loops ? threads : 2, maxLength: threads }),
    roles: fc.tuple(...roles.map((each) => fc.constantFrom(...each))),
    priorities: fc.constantFrom([0, 0, 0], [0, 0, 1], ...(loops ? [[0, 0, 1]] : [[1, 0, 0]])),
    // Two threads that run the same code put the matching of renumbered states to the test.
    twins: fc.boolean(),
  });
}

function bodiesOf({ bodies, twins }) {
  return bodies.map((_body, index) => (twins && index === 1 ? 0 : index));
}

function typescriptOf(statements, onAssert) {
  const block = (body) => typescriptOf(body, onAssert);
  const write = {
    set: (s) => `${s.variable} = ${s.value};`,
    copy: (s) => `${s.variable} = (${s.from} + 1) % 3;`,
    add: () => "atomic.add(1);",
    give: () => "semaphore.give();",
    take: () => "semaphore.take();",
    signal: () => "condition.signal();",
    broadcast: () => "condition.broadcast();",
    choose: (s) => `${s.variable} = choose(2);`,
    await: (s) => `m0.lock(); while (${s.variable} === ${s.value}) condition.wait(); m0.unlock();`,
    locked: (s) => `m${s.mutex}.lock(); ${block(s.body)} m${s.mutex}.unlock();`,
    tryLocked: (s) => `if (m${s.mutex}.lock(NO_WAIT)) { ${block(s.body)} m${s.mutex}.unlock(); }`,
    timedTake: (s) => `if (!semaphore.take(5)) { ${block(s.body)} }`,
    if: (s) => `if (${s.variable} === ${s.value}) { ${block(s.body)} }`,
    cas: (s) => `if (atomic.compareAndSet(${s.value}, 0)) { ${block(s.body)} }`,
    spin: (s) => `while (${s.variable} === ${s.value});`,
    retryLock: (s) => `while (!m${s.mutex}.lock(NO_WAIT)); m${s.mutex}.unlock();`,
    testAndSet: () => "while (atomic.swap(1)); atomic.set(0);",
    assert: (s) => `if (${s.variable} === ${s.value}) ${onAssert};`,
  };
  return statements.map((statement) => write[statement.kind](statement)).join("\n");
}

/**
 * With `recording`, nothing fails: `start` returns a function that describes the final state,
 * with the number of threads that finished and of assertions that were false.
 */
export function toTypeScript(program, recording) {
  const onAssert = recording ? "failed.set(1)" : "assert(false)";
  const functions = program.bodies.map(
    (body, index) =>
      `function t${index}() {\n${typescriptOf(body, onAssert)}\n${recording ? "finished.add(1);" : ""} }`,
  );
  const spawns = bodiesOf(program).map((body, thread) => {
    const priority = program.priorities[thread];
    return {
      once: `spawn(t${body}, { server: ${recording}, priority: ${priority} });`,
      server: `spawn(() => { for (;;) t${body}(); }, { server: true, priority: ${priority} });`,
      repeated: `spawn(() => { for (;;) spawn(t${body}, { priority: ${priority} }).join(); }, { server: true });`,
    }[program.roles[thread]];
  });
  return `let x = 0, y = 0;
    const m0 = new Mutex(), m1 = new Mutex(), condition = new Condition(m0);
    const semaphore = new Semaphore(0, 2), atomic = new Atomic(0), finished = new Atomic(0), failed = new Atomic(0);
    ${functions.join("\n")}
    function main() {
      ${spawns.join(" ")}
      ${recording ? "settle(); return [x, y, atomic.get(), finished.get(), failed.get()].join();" : ""}
    }`;
}

/** A job whose `goals` are the program's final states. */
export function recordingJob(program) {
  const files = {
    record: `import { mustBePossible } from "racelab/checks"; export function run(main) { mustBePossible(true, main()); }`,
  };
  return {
    source: { text: toTypeScript(program, true) },
    scenario: {
      id: "generated.outcomes",
      entry: "main",
      files,
      file: "record",
      run: "run",
      args: [],
    },
    options: {
      allowRaces: true,
      mayUse: ["Mutex", "Condition", "Semaphore", "Atomic", "spawn", "settle"],
    },
  };
}

function promelaOf(statements) {
  const either = (test, body) => `if :: ${test} -> ${promelaOf(body)} :: else fi`;
  const write = {
    set: (s) => `${s.variable} = ${s.value}`,
    copy: (s) => `t = ${s.from}; d_step { ${s.variable} = (t + 1) % 3; t = 0 }`,
    add: () => "counter++",
    give: () => "give()",
    take: () => "take(false)",
    signal: () => "signal()",
    broadcast: () => "broadcast()",
    choose: (s) => `if :: ${s.variable} = 0 :: ${s.variable} = 1 fi`,
    await: (s) =>
      `lock(0); do :: ${s.variable} == ${s.value} -> wait() :: else -> break od; skip; unlock(0)`,
    locked: (s) => `lock(${s.mutex}); ${promelaOf(s.body)}; unlock(${s.mutex})`,
    tryLocked: (s) =>
      `tryLock(${s.mutex}); if :: t -> t = 0; ${promelaOf(s.body)}; unlock(${s.mutex}) :: else fi`,
    timedTake: (s) => `take(true); ${either("t == 0", s.body)}; t = 0`,
    if: (s) => either(`${s.variable} == ${s.value}`, s.body),
    cas: (s) =>
      `d_step { t = (counter == ${s.value}); counter = (t -> 0 : counter) }; ${either("t", s.body)}; t = 0`,
    spin: (s) => `do :: ${s.variable} == ${s.value} :: else -> break od; skip`,
    retryLock: (s) =>
      `do :: tryLock(${s.mutex}); if :: t -> t = 0; break :: else fi od; skip; unlock(${s.mutex})`,
    testAndSet: () =>
      "do :: d_step { t = counter; counter = 1 }; if :: t -> t = 0 :: else -> break fi od; counter = 0",
    assert: (s) => `if :: ${s.variable} == ${s.value} -> failed = 1 :: else fi`,
  };
  return statements.map((statement) => write[statement.kind](statement)).join(";\n");
}

/** The kernel's objects. Each has two queues, and the one for the better priority is served first. */
const KERNEL = `
  #define TAKERS 2
  #define SLEEPERS 3
  #define waiting(q) (len(queue[2 * q]) + len(queue[2 * q + 1]) > 0)
  byte program, x, y, counter, finished, failed, permits, owner[2], depth[2];
  bool woken[4], busy[4];
  chan queue[8] = [3] of { byte };
  inline enqueue(q) { queue[2 * q + rank]!_pid }
  inline dequeue(q, into) { if :: len(queue[2 * q]) > 0 -> queue[2 * q]?into :: else -> queue[2 * q + 1]?into fi }
  inline tryLock(m) { d_step { t = (owner[m] == 0 || owner[m] == _pid); if :: t -> owner[m] = _pid; depth[m]++ :: else fi } }
  inline lock(m) { atomic { tryLock(m); if :: t -> t = 0 :: else -> enqueue(m); owner[m] == _pid fi } }
  inline unlock(m) { atomic { depth[m]--; if
    :: depth[m] == 0 && waiting(m) -> dequeue(m, owner[m]); depth[m] = 1
    :: depth[m] == 0 && !waiting(m) -> owner[m] = 0
    :: depth[m] > 0 fi } }
  inline wakeFirst(from) { dequeue(from, t); woken[t] = true; t = 0 }
  inline wait() { atomic { unlock(0); enqueue(SLEEPERS) }; atomic { woken[_pid] -> woken[_pid] = false }; lock(0) }
  inline signal() { atomic { if :: waiting(SLEEPERS) -> wakeFirst(SLEEPERS) :: else fi } }
  inline broadcast() { atomic { do :: waiting(SLEEPERS) -> wakeFirst(SLEEPERS) :: else -> break od; skip } }
  inline give() { atomic { if :: waiting(TAKERS) -> wakeFirst(TAKERS) :: else -> permits = (permits < 2 -> permits + 1 : 2) fi } }
  inline take(timed) {
    atomic { if :: permits > 0 -> permits--; woken[_pid] = true :: else -> enqueue(TAKERS) fi };
    atomic { if :: woken[_pid] -> woken[_pid] = false; t = timed
      :: timed && !woken[_pid] -> queue[2 * TAKERS + rank]??eval(_pid); t = 0 fi }
  }`;

/** Prints `outcome x,y,…` in each final state. */
const PRINTS_OUTCOME = `
  timeout -> c_code { printf("outcome %d,%d,%d,%d,%d\\n", now.x, now.y, now.counter, now.finished, now.failed); };
  x + y + counter + finished + failed + program >= 0`;

/** Accepts a run in which, from some moment on, one thread is always in the middle of its body. */
const NEVER_FINISHES = `never {
  do :: true ${[1, 2, 3].map((pid) => `:: busy[${pid}] -> goto accept${pid}`).join(" ")} od;
  ${[1, 2, 3].map((pid) => `accept${pid}: do :: busy[${pid}] od`).join(";\n")}
}`;

/** One model for all the programs. It runs the one that the environment's PROGRAM gives. */
export function toPromela(all, property: "outcomes" | "liveness") {
  const processes = all.flatMap((program, number) =>
    bodiesOf(program).map((index, thread) => {
      const body = promelaOf(program.bodies[index]);
      const run = {
        once: `busy[_pid] = true; ${body}; d_step { busy[_pid] = false; finished++ }`,
        server: `do :: skip; ${body} od`,
        repeated: `do :: busy[_pid] = true; ${body}; busy[_pid] = false od`,
      }[program.roles[thread]];
      return `proctype p${number}_${thread}() { byte t, rank = ${program.priorities[thread]}; ${run} }`;
    }),
  );
  const choices = all.map(
    ({ bodies }, number) =>
      `:: program == ${number} -> ${bodies.map((_body, thread) => `run p${number}_${thread}()`).join("; ")}`,
  );
  return `${KERNEL}
    ${processes.join("\n")}
    init {
      c_code { now.program = atoi(getenv("PROGRAM")); };
      atomic { if ${choices.join("\n")} fi };
      ${property === "outcomes" ? PRINTS_OUTCOME : ""}
    }
    ${property === "liveness" ? NEVER_FINISHES : ""}`;
}
