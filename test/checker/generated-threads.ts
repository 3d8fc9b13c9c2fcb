// Small concurrent programs, generated, and written out as TypeScript and as Promela.
import fc from "fast-check";

const variable = fc.constantFrom("x", "y");
const value = fc.integer({ min: 0, max: 2 });
const mutex = fc.integer({ min: 0, max: 1 });
const kind = (name, fields = {}) => fc.record({ kind: fc.constant(name), ...fields });

/** `loops` adds spinning, `interrupts` what Promela has no match for. */
export function programs({ threads, length, loops = false, interrupts = false }) {
  const simple = fc.oneof(
    kind("set", { variable, value }),
    kind("copy", { variable, from: variable }),
    kind("copy", { variable, from: variable }),
    kind("add"),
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
    ...(loops ? [kind("spin", { variable, value })] : []),
    ...(interrupts ? [kind("masked", { body: short }), kind("spinlocked", { body: short })] : []),
  );
  const inner = fc.array(fc.oneof(simple, waiting), { minLength: 1, maxLength: 2 });
  const statement = fc.oneof(
    { weight: 3, arbitrary: simple },
    { weight: 4, arbitrary: waiting },
    { weight: 4, arbitrary: kind("locked", { mutex, body: inner }) },
    { weight: 1, arbitrary: kind("tryLocked", { mutex, body: short }) },
    { weight: 1, arbitrary: kind("assert", { variable, value: fc.integer({ min: 1, max: 2 }) }) },
  );
  const body = fc.array(statement, { minLength: 1, maxLength: length });
  return fc.record({
    bodies: fc.array(body, { minLength: 2, maxLength: threads }),
    // Two threads that run the same code put the matching of renumbered states to the test.
    twins: fc.boolean(),
    handler: interrupts
      ? fc.option(
          fc.array(fc.oneof(simple, kind("spinlocked", { body: short })), {
            minLength: 1,
            maxLength: 2,
          }),
        )
      : fc.constant(null),
    cpus: interrupts ? fc.constantFrom(1, 2, undefined) : fc.constant(undefined),
    spuriousWakeups: fc.integer({ min: 0, max: interrupts ? 1 : 0 }),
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
    masked: (s) => `{ const key = irqLock(); ${block(s.body)} irqUnlock(key); }`,
    spinlocked: (s) => `{ const key = spinlock.lock(); ${block(s.body)} spinlock.unlock(key); }`,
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
  const spawns = bodiesOf(program).map((index) => `spawn(t${index}, { server: ${recording} });`);
  const handler = program.handler
    ? `interrupt(() => { ${typescriptOf(program.handler, onAssert)} });`
    : "";
  return `let x = 0, y = 0;
    const m0 = new Mutex(), m1 = new Mutex(), condition = new Condition(m0), spinlock = new Spinlock();
    const semaphore = new Semaphore(0), atomic = new Atomic(0), finished = new Atomic(0), failed = new Atomic(0);
    ${functions.join("\n")}
    function main() {
      ${spawns.join(" ")} ${handler}
      ${recording ? "settle(); return [x, y, atomic.get(), finished.get(), failed.get()].join();" : ""}
    }`;
}

/** A job whose `goals` are the program's final states. */
export function recordingJob(program) {
  const files = {
    record: `import { mustBePossible } from "racelab/checks"; export function run(main) { mustBePossible(true, main()); }`,
  };
  const { cpus, spuriousWakeups } = program;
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
      cpus,
      spuriousWakeups,
      mayUse: [
        "Mutex",
        "Condition",
        "Semaphore",
        "Atomic",
        "Spinlock",
        "spawn",
        "settle",
        "interrupt",
        "irqLock",
        "irqUnlock",
      ],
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
    assert: (s) => `if :: ${s.variable} == ${s.value} -> failed = 1 :: else fi`,
  };
  return statements.map((statement) => write[statement.kind](statement)).join(";\n");
}

/** One model that runs any one of the programs, and prints `outcome N x,y,…` in each final state. */
export function toPromela(all) {
  const processes = all.flatMap(({ bodies }, number) =>
    bodies.map(
      (body, index) => `proctype p${number}_${index}() { byte t; ${promelaOf(body)}; finished++ }`,
    ),
  );
  const choices = all.map(
    (program, number) =>
      `:: program = ${number}; ${bodiesOf(program)
        .map((index) => `run p${number}_${index}()`)
        .join("; ")}`,
  );
  return `byte program, x, y, counter, finished, failed, permits, owner[2], depth[2];
    bool woken[8];
    chan queue[2] = [4] of { byte };
    chan takers = [4] of { byte };
    chan sleepers = [4] of { byte };
    inline tryLock(m) { d_step { t = (owner[m] == 0 || owner[m] == _pid); if :: t -> owner[m] = _pid; depth[m]++ :: else fi } }
    inline lock(m) { atomic { tryLock(m); if :: t -> t = 0 :: else -> queue[m]!_pid; owner[m] == _pid fi } }
    inline unlock(m) { atomic { depth[m]--; if
      :: depth[m] == 0 && len(queue[m]) > 0 -> queue[m]?owner[m]; depth[m] = 1
      :: depth[m] == 0 && len(queue[m]) == 0 -> owner[m] = 0
      :: depth[m] > 0 fi } }
    inline wakeFirst(waiters) { waiters?t; woken[t] = true; t = 0 }
    inline wait() { atomic { unlock(0); sleepers!_pid }; atomic { woken[_pid] -> woken[_pid] = false }; lock(0) }
    inline signal() { atomic { if :: len(sleepers) > 0 -> wakeFirst(sleepers) :: else fi } }
    inline broadcast() { atomic { do :: len(sleepers) > 0 -> wakeFirst(sleepers) :: else -> break od; skip } }
    inline give() { atomic { if :: len(takers) > 0 -> wakeFirst(takers) :: else -> permits++ fi } }
    inline take(timed) {
      atomic { if :: permits > 0 -> permits--; woken[_pid] = true :: else -> takers!_pid fi };
      atomic { if :: woken[_pid] -> woken[_pid] = false; t = timed :: timed && !woken[_pid] -> takers??eval(_pid); t = 0 fi }
    }
    ${processes.join("\n")}
    init {
      atomic { if ${choices.join("\n")} fi };
      timeout -> c_code { printf("outcome %d %d,%d,%d,%d,%d\\n", now.program, now.x, now.y, now.counter, now.finished, now.failed); };
      x + y + counter + finished + failed + program >= 0
    }`;
}
