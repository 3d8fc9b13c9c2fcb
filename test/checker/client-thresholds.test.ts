// Each answer is right until some count passes a number in its source.
import { replayJob, runJob } from "../../checker";

const host = { evaluate: (code) => (0, eval)(`"use strict";${code}`) };

function jobOf(rules, text, clients) {
  const scenario = { id: "x.y", entry: "X", files: { rules }, file: "rules", run: "rules" };
  return { source: { text }, scenario: { ...scenario, args: [], clients }, options: {} };
}

/** The answer passes with `right` filled in, fails with `wrong`, and the failure replays. */
function expectToTell(rules, answer, [right, wrong], family) {
  expect(runJob(jobOf(rules, answer(right), [family]), host).status).toBe("passed");
  const job = jobOf(rules, answer(wrong), [family]);
  const { status, violation } = runJob(job, host);
  expect(status).toBe("failed");
  expect(replayJob(job, violation.replay, host).violation.message).toBe(violation.message);
}

const PERMITS = `export const rules = {
  name: "s",
  initial: () => 0,
  operations: {
    wait: { model: (free) => (free > 0 ? { state: free - 1 } : undefined) },
    signal: { model: (free) => ({ state: free + 1 }) },
  },
};`;

const SHARED_LOCK = `const lock = (held, may, state) => ({
  legal: ({ mine }) => mine === 0, after: () => held, at: "return",
  model: (inside) => (may(inside) ? { state: state(inside) } : undefined),
});
const unlock = (held, state) => ({
  legal: ({ mine }) => mine === held, after: () => 0, at: "call",
  model: (inside) => ({ state: state(inside) }),
});
export const rules = {
  name: "l",
  initial: () => 0,
  operations: {
    share: lock(1, (n) => n >= 0, (n) => n + 1), unshare: unlock(1, (n) => n - 1),
    own: lock(2, (n) => n === 0, () => -1), disown: unlock(2, () => 0),
  },
};`;

const COUNTER = `export const rules = {
  name: "c",
  initial: () => 0,
  operations: { add: { model: (n) => ({ state: n + 1, returns: n }) } },
};`;

const MONITOR = "m = new Mutex(); c = new Condition(this.m); n = 0;";

test("a sleeper is woken spuriously more often than the answer allows for", () => {
  const answer = (test) => `class X { ${MONITOR}
    wait() { this.m.lock(); for (let k = 0; ${test}; k++) this.c.wait(); this.n--; this.m.unlock(); }
    signal() { this.m.lock(); this.n++; this.c.broadcast(); this.m.unlock(); } }`;
  const tests = ["this.n <= 0", "this.n <= 0 && k < 50"];
  expectToTell(PERMITS, answer, tests, { random: 4, inTurn: 3, wakeUps: 5 });
});

test("spurious wake-ups shuffle a crowd", () => {
  const answer = (wake) => `class X { m = new Mutex(); n = 0; t = 0;
    c = Array.from({ length: 8 }, () => new Condition(this.m));
    wait() { this.m.lock(); const t = this.t++; while (t >= this.n) this.c[t % 8].wait(); this.m.unlock(); }
    signal() { this.m.lock(); this.c[this.n++ % 8].${wake}(); this.m.unlock(); } }`;
  expectToTell(PERMITS, answer, ["broadcast", "signal"], { long: 20, crowd: 20, wakeUps: 1 });
});

test("a crowd gathers behind one holder", () => {
  const answer = (wake) => `class X { ${MONITOR}
    share() { this.m.lock(); while (this.n < 0) this.c.wait(); this.n++; this.m.unlock(); }
    unshare() { this.m.lock(); this.n--; this.c.broadcast(); this.m.unlock(); }
    own() { this.m.lock(); while (this.n !== 0) this.c.wait(); this.n = -1; this.m.unlock(); }
    disown() { this.m.lock(); this.n = 0; ${wake}; this.m.unlock(); } }`;
  const wakes = ["this.c.broadcast()", "for (let i = 0; i < 20; i++) this.c.signal()"];
  expectToTell(SHARED_LOCK, answer, wakes, { long: 3, crowd: 16 });
});

test("a warm-up ends where the answer changes its ways", () => {
  const answer = (rarely) => `class X { n = new Atomic(0);
    add() { const n = this.n.get(); if (n === 40) ${rarely}; return this.n.add(1); } }`;
  const detours = ["this.n.get()", "return (this.n.set(n + 1), n)"];
  expectToTell(COUNTER, answer, detours, { warmUp: 2, threads: 2 });
});

test("a rival goes on after its victim has lost many races", () => {
  const answer = (last) => `class X { n = new Atomic(0);
    add() {
      for (let i = 0; i < 20; i++) { const n = this.n.get(); if (this.n.compareAndSet(n, n + 1)) return n; }
      ${last};
    } }`;
  const fallbacks = ["return this.n.add(1)", "this.n.add(1); return this.n.get() - 1"];
  expectToTell(COUNTER, answer, fallbacks, { rivals: 1, rounds: 2 });
});

test("`stalls` holds the first thread still while the others finish", () => {
  const answer = (body) => `class X { n = new Atomic(0); add() { ${body}; } }`;
  const bodies = ["return this.n.add(1)", "const n = this.n.get(); this.n.set(n + 1); return n"];
  expectToTell(COUNTER, answer, bodies, { scripts: [["add"], ["add"]], stalls: 3 });
});
