// Random programs under random schedules. After every step the objects' invariants must hold, and
// undoing the step must give the state back.
import fc from "fast-check";
import { modelOf } from "../../kernel/model";
import { onMachine } from "../checker/support";

const TIMEOUTS = ["NO_WAIT", "1", "3"];
const timed = (...calls) =>
  calls.flatMap((call) => TIMEOUTS.map((ticks) => call.replace("#", ticks)));

const ANYWHERE = [
  "s.give()",
  "s.reset()",
  "s.take(NO_WAIT)",
  "c.signal()",
  "c.broadcast()",
  "e.post(1)",
  "e.post(6)",
  "e.clear(3)",
  "q.put(1, NO_WAIT)",
  "q.get(NO_WAIT)",
  "q.purge()",
  "t.start(2)",
  "t.start(1, 3)",
  "t.stop()",
  "w.submit()",
  "w.schedule(2)",
  "w.reschedule(1)",
  "w.cancel()",
  "b.give()",
  "raiseIrq(0)",
  "disableIrq(0)",
  "enableIrq(0)",
  "busyWait(1)",
  "{ const key = spin.lock(); s.give(); spin.unlock(key); }",
  "{ const key = irqLock(); raiseIrq(0); irqUnlock(key); }",
];
const IN_THREADS = [
  ...timed(
    "s.take(#)",
    "e.waitAny(3, #)",
    "e.waitAll(5, #, { consume: true })",
    "q.put(2, #)",
    "q.get(#)",
    "b.take(#)",
    "sleep(#)",
    "if (m.lock(#)) { sleep(1); if (n.lock(3)) n.unlock(); m.unlock(); }",
    "if (n.lock(#)) { busyWait(2); yieldNow(); n.unlock(); }",
    "m.lock(); c.wait(#); m.unlock()",
    "if (f.take(#)) { sleep(1); f.give(); }",
  ),
  "w.flush()",
  "w.cancelAndWait()",
  "lockScheduler(); s.give(); unlockScheduler()",
  "currentThread().setPriority(2)",
];

const calls = (choices, maxLength) =>
  fc
    .array(fc.constantFrom(...choices), { minLength: 1, maxLength, size: "max" })
    .map((it) => it.join("; "));

const programs = fc.record({
  config: fc.record({
    scheduling: fc.constantFrom("priority", "priority", "adversarial"),
    cpus: fc.constantFrom(1, 1, 2),
    timeSlice: fc.constantFrom(0, 2),
    codeTakesTime: fc.boolean(),
  }),
  threads: fc.array(
    fc.tuple(fc.constantFrom(-2, 1, 1, 3), calls([...ANYWHERE, ...IN_THREADS], 8)),
    { minLength: 3, maxLength: 4 },
  ),
  handler: calls(ANYWHERE, 3),
});

function textOf({ config, threads, handler }) {
  return `function main() {
    configure(${JSON.stringify(config)});
    const s = new Semaphore(1, 2), m = new Mutex(), n = new Mutex(), c = new Condition(m), e = new EventFlags();
    const q = new MessageQueue(2), b = new FreeRtosBinarySemaphore(), f = new FreeRtosMutex(), spin = new Spinlock();
    const t = new Timer(() => e.post(4), () => s.give()), inside = new Atomic(0);
    const w = new Work(() => { assert(inside.add(1) === 0); sleep(1); inside.add(-1); });
    console.log({ s, m, n, c, e, q, b, f, t, w, spin });
    connectIrq(0, () => s.give(), { priority: -1 }); enableIrq(0);
    interrupt(() => { ${handler} }, { times: 2 });
    const all = [${threads.map(([priority, body]) => `spawn(() => { ${body} }, { priority: ${priority} })`)}];
    for (const thread of all) thread.join();
  }`;
}

/** The invariants that are broken. */
function broken({ threads, state }, objects) {
  const { s, m, n, e, q, f, t, w, spin } = objects;
  const waiters = (model) => model.waiters.items;
  const ready = threads.filter(({ status }) => status === "ready");
  const rules = {
    "a semaphore's count is within its limit": s.count >= 0 && s.count <= s.limit,
    "nobody waits for a semaphore that has a permit": s.count === 0 || waiters(s).length === 0,
    "a mutex is owned exactly while it is locked or awaited": [m, n].every((it) =>
      it.owner
        ? it.depth > 0 && !waiters(it).includes(it.owner)
        : it.depth + waiters(it).length === 0,
    ),
    "owners know what they hold": [m, n, f].every((it) =>
      threads.every(
        (thread) => thread.mutexes.items.includes(it) === it.holders().includes(thread),
      ),
    ),
    "a FreeRTOS mutex is free or held": f.available === (f.holder === undefined),
    "no satisfied thread waits for events": waiters(e).every(
      (thread) => thread.continuation.match(e.word) === 0,
    ),
    "a message queue is within its capacity": q.messages.items.length <= q.capacity,
    "readers wait only while it is empty, and writers while it is full": waiters(q).every(
      (thread) => q.messages.items.length === (thread.continuation ? q.capacity : 0),
    ),
    "a timer has a handler to come exactly while it runs":
      (t.ticksLeft !== undefined) === t.handler?.arrivals > 0,
    "work is queued at most once, and not while it is being cancelled":
      (w.queue?.jobs.items.filter((job) => job === w).length ?? 0) <=
      (w.run === "cancelling" ? 0 : 1),
    "queued work has a thread that is awake": !w.isQueued || waiters(w.queue).length === 0,
    "a spinlock's holder has interrupts off": !spin.owner || spin.owner.masked,
    "a thread is in the queue of what it waits for": Object.values(objects).every((it) =>
      threads.every((thread) => waiters(it).includes(thread) === (thread.waitingOn === it)),
    ),
    "waiters are in the order of their priorities": [s, m, n, e, q].every((it) =>
      waiters(it).every(({ priority }, at, all) => at === 0 || all[at - 1].priority <= priority),
    ),
    "no ready thread is waiting": ready.every((thread) => !thread.waitingOn),
    "nothing interrupts a thread whose interrupts are off": threads.every(
      (thread) => !(thread.masked && thread.interruptedBy),
    ),
  };
  const { scheduler } = state;
  if (scheduler) {
    const queue = scheduler.queue.items;
    Object.assign(rules, {
      "the ready queue is the ready threads, by priority":
        queue.length === ready.filter(({ isHandler }) => !isHandler).length &&
        queue.every(
          (thread, at) =>
            ready.includes(thread) && (at === 0 || queue[at - 1].priority <= thread.priority),
        ),
      "no more runs than there are CPUs": scheduler.idleCpus({ state, threads }) >= 0,
      "an owner is as good as those that it holds up": [m, n].every((it) =>
        waiters(it).every(({ priority }) => it.owner.priority <= priority),
      ),
      "a thread with no mutex has its own priority": threads.every(
        (thread) => thread.mutexes.items.length > 0 || thread.details?.basePriority === undefined,
      ),
    });
  }
  return Object.keys(rules).filter((rule) => !rules[rule]);
}

function walk(machine, picks) {
  let objects;
  const logged = (_site, [handles]) => {
    objects = Object.fromEntries(
      Object.entries(handles).map(([name, handle]) => [name, modelOf(handle)]),
    );
  };
  machine.runtime.observer = new Proxy(
    { logged },
    { get: (known, name) => known[name] ?? (() => undefined) },
  );
  for (let steps = 0; machine.kernel.hasWorkLeft(); steps++) {
    const { moves } = machine.options();
    // Every wait in these programs has a timeout, or is for something that must come.
    if (moves.length === 0) return ["it is deadlocked"];
    if (steps > 5000) return ["it does not end"];
    const move = moves[picks.next().value % moves.length];
    if (objects) {
      const before = machine.fingerprint();
      machine.runtime.journal.open();
      machine.step(move, 0, "accesses");
      machine.runtime.journal.close().undo();
      const after = machine.fingerprint();
      if (before.a !== after.a || before.b !== after.b) return ["a step cannot be undone"];
    }
    const { failure } = machine.step(move, 0, "accesses");
    const found = failure ? [failure.message] : objects ? broken(machine.kernel, objects) : [];
    if (found.length > 0) return found;
  }
  return objects ? [] : ["the objects were never seen"];
}

test("random calls keep every object's invariants", () => {
  fc.assert(
    fc.property(programs, fc.infiniteStream(fc.nat(1000)), (program, picks) => {
      const text = textOf(program);
      expect([text, onMachine(text, {}, (machine) => walk(machine, picks))]).toEqual([text, []]);
    }),
    { seed: 4, numRuns: 200, endOnFailure: true },
  );
});
