import { runJob } from "../../checker";
import { ScenarioError } from "../../checker/runtime/failure";
import { host } from "./support";

function check(answer, body, options = {}) {
  const files = {
    scenario: `import { fail, History, mustBePossible, pause } from "racelab/checks";
      export function run(Answer) { ${body} }`,
  };
  const scenario = {
    id: "some.check",
    entry: "Answer",
    files,
    file: "scenario",
    run: "run",
    args: [],
  };
  return runJob({ source: { text: answer }, scenario, options }, host);
}

function outcome(...args) {
  const { status, violation } = check(...args);
  return violation?.kind ?? status;
}

const counter = (next, setup = "") =>
  `class Answer { n = new Atomic(0); m = new Mutex(); ${setup} next() { ${next} } }`;
const ATOMIC = counter("return this.n.add(1);");
const RETRYING = counter(
  "for (;;) { const v = this.n.get(); if (this.n.compareAndSet(v, v + 1)) return v; }",
);
const LOCKED = counter(
  "this.m.lock(); const v = this.n.get(); this.n.set(v + 1); this.m.unlock(); return v;",
);

describe("linearizability", () => {
  const tickets = `const counter = new Answer(), history = new History(0);
    for (const name of ["A", "B"]) spawn(() => {
      for (let i = 0; i < 2; i++) history.call(name, "next()", () => counter.next(), (n) => [n + 1, n]);
    });
    settle();
    history.assertLinearizable();`;

  test.each([ATOMIC, RETRYING, LOCKED])("holds for %s", (answer) => {
    expect(outcome(answer, tickets)).toBe("passed");
  });

  test("fails for two calls with one result, and shows the calls", () => {
    const { violation } = check(
      counter("const v = this.n.get(); this.n.set(v + 1); return v;"),
      tickets,
    );
    expect(violation).toMatchObject({ kind: "not-linearizable", preemptions: 1 });
    expect(violation.evidence[0].calls).toHaveLength(4);
  });

  test("fails for results that only an order against real time explains", () => {
    const swapped = counter("return [1, 0][this.n.add(1)];");
    const once = tickets.replace("i < 2", "i < 1");
    expect(check(swapped, once).violation).toMatchObject({
      kind: "not-linearizable",
      preemptions: 0,
    });
  });
});

describe("lock-freedom", () => {
  const twoCalls =
    "const counter = new Answer(); for (const _ of [0, 1]) spawn(() => counter.next());";

  test.each([
    [RETRYING, "passed"],
    [LOCKED, "forbidden"],
    [
      counter("while (this.held.swap(true)); this.held.set(false);", "held = new Atomic(false);"),
      "busy-wait",
    ],
    [counter("this.m.lock(); this.m.unlock();"), "forbidden"],
  ])("%s: %s", (answer, expected) => {
    expect(outcome(answer, twoCalls, { lockFree: true })).toBe(expected);
  });
});

describe("where timeouts are forbidden", () => {
  const onePermit = `Answer(() => new Semaphore(0).take(5), new Semaphore(1));`;
  const answer = (body) => `function Answer(rest, permits) {\n${body}\n}`;

  test.each([
    ["a wait that has one", "permits.take(); permits.take(1);", "busy-wait"],
    ["one that is not needed", "permits.take(1);", "passed"],
    ["a try that does not wait", "permits.take(); permits.take(NO_WAIT);", "passed"],
    ["the scenario's own", "rest();", "passed"],
    ["a wait without one, after a sleep", "sleep(1); permits.take(); permits.take();", "deadlock"],
  ])("%s", (_, body, expected) => {
    expect(outcome(answer(body), onePermit, { forbidTimeouts: true })).toBe(expected);
  });

  test("the wait's line is named, and only if the check asks", () => {
    const timed = answer("permits.take(); permits.take(1);");
    expect(check(timed, onePermit, { forbidTimeouts: true }).violation.line).toBe(2);
    expect(outcome(timed, onePermit)).toBe("passed");
  });
});

describe("what must be possible", () => {
  const overlap = `const lock = new Answer(); let inside = 0;
    for (const _ of [0, 1]) spawn(() => {
      lock.enter(); mustBePossible(++inside === 2, "Readers never overlap."); pause(); inside--; lock.leave();
    });`;
  const lock = (permits) =>
    `class Answer { s = new Semaphore(${permits}); enter() { this.s.take(); } leave() { this.s.give(); } }`;

  test("passes when some schedule gets there", () =>
    expect(outcome(lock(2), overlap)).toBe("passed"));

  test("fails one big lock", () => {
    expect(check(lock(1), overlap).violation).toEqual({
      kind: "wrong-result",
      message: "Readers never overlap.",
    });
  });
});

describe("a forbidden primitive, however it is reached", () => {
  const given = "Answer(new Semaphore(1), (callback) => callback());";

  test.each([
    "new Semaphore(1);",
    "const Alias = Semaphore; new Alias(1);",
    "new (class extends Semaphore {})(1);",
    "new (given.constructor as any)(1);",
    "given.take();",
    "given['ta' + 'ke']();",
    "Semaphore.prototype.take.call(given);",
    "given.take.bind(given)();",
    "[0].forEach(given.take, given);",
    "callBack(() => given.take());",
    "callBack(irqLock);",
    "callBack(given.take.bind(given));",
    "Promise.resolve().then(irqLock);",
    "try { given.take(); } catch {}",
    "spawn(() => {});",
    "settle();",
  ])("%s", (code) => {
    expect(
      outcome(`function Answer(given: any, callBack: any) { ${code} }`, given, {
        mayUse: ["Mutex"],
      }),
    ).toBe("forbidden");
  });

  test("naming it is no use of it", () => {
    const answer =
      'import { Semaphore } from "racelab"; function Answer(given: Semaphore) { new Mutex().lock(FOREVER); return given instanceof Semaphore; }';
    expect(outcome(answer, given, { mayUse: ["Mutex"] })).toBe("passed");
  });

  test("one call may be allowed on objects that are given", () => {
    const options = { mayUse: ["Semaphore.take"] };
    expect(outcome("function Answer(s: any) { s.take(); }", given, options)).toBe("passed");
    expect(outcome("function Answer() { new Semaphore(1).take(); }", given, options)).toBe(
      "forbidden",
    );
  });
});

test("a scenario's own steps are atomic until it pauses", () => {
  const count = (
    between,
  ) => `let n = 0; for (const _ of [0, 1]) spawn(() => { const seen = n; ${between} n = seen + 1; });
    settle(); if (n !== 2) fail("assertion", "lost");`;
  expect(outcome("function Answer() {}", count(""))).toBe("passed");
  expect(outcome("function Answer() {}", count("pause();"))).toBe("assertion");
});

test("a fault in the scenario is no verdict on the answer", () => {
  expect(() => check("function Answer() {}", "undeclared();")).toThrow(ScenarioError);
});

test("an answer cannot import the scenario's functions", () => {
  expect(outcome('import { fail } from "racelab/checks"; function Answer() { fail; }', "")).toBe(
    "compile",
  );
});
