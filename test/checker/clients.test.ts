import fc from "fast-check";
import { replayJob, runJob } from "../../checker";
import { countClients } from "../../checker/clients/count";
import { fromJson, literal, toJson } from "../../checker/clients/literal";
import { Menu } from "../../checker/clients/menu";

const host = { evaluate: (code) => (0, eval)(`"use strict";${code}`) };

function jobOf(rules, text, clients, options = {}) {
  const scenario = {
    id: "x.y",
    entry: "X",
    files: { rules },
    file: "rules",
    run: "rules",
    args: [],
    clients,
  };
  return { source: { text }, scenario, options: { forbidSpinning: true, ...options } };
}

const check = (...args) => runJob(jobOf(...args), host);
const clientOf = ({ violation }) => violation.evidence[0].code;

const QUEUE = `export const rules = {
  name: "q",
  setup: { size: { plain: [1, 2], whole: { from: 1, to: 40 } } },
  initial: () => [],
  operations: {
    put: {
      values: { item: { plain: [1, 2], any: "value" } },
      model: (items, { item, size }) => (items.length < size ? { state: [...items, item] } : undefined),
    },
    take: { model: (items) => (items.length ? { state: items.slice(1), returns: items[0] } : undefined) },
  },
};`;

function queue({ wait = "while", wake = "broadcast", slot = "n % this.size", give = "item" } = {}) {
  return `class X {
    m = new Mutex(); c = new Condition(this.m); slots = []; head = 0; tail = 0;
    constructor(size) { this.size = size; }
    at(n) { return ${slot}; }
    put(item) {
      this.m.lock();
      ${wait} (this.tail - this.head === this.size) this.c.wait();
      this.slots[this.at(this.tail++)] = item;
      this.c.${wake}();
      this.m.unlock();
    }
    take() {
      this.m.lock();
      ${wait} (this.tail === this.head) this.c.wait();
      const item = this.slots[this.at(this.head++)];
      this.c.${wake}();
      this.m.unlock();
      return ${give};
    }
  }`;
}

describe("a model", () => {
  test("passes a right answer, and says what was covered", () => {
    expect(check(QUEUE, queue(), [{ threads: 2, calls: 2 }])).toMatchObject({
      status: "passed",
      coverage: "exhaustive",
      explored: { clients: ["all 180 clients of up to 2 threads with up to 2 calls each"] },
    });
  });

  test("knows who must be asleep, and shows the fewest calls", () => {
    const verdict = check(QUEUE, queue({ wait: "if" }), [{ threads: 3, calls: 2 }]);
    expect(verdict.violation.message).toMatch(/should still be waiting/);
    expect(clientOf(verdict).match(/q\.(put|take)/g)).toHaveLength(3);
  });

  test("knows who must not be", () => {
    const verdict = check(QUEUE, queue({ wake: "signal" }), [{ threads: 4 }]);
    expect(verdict.violation.kind).toBe("deadlock");
    expect(clientOf(verdict)).toContain("// never returns, but it should");
  });

  test.each([
    ["item || 1", "0"],
    ["item ?? undefined", "null"],
    ["[item].flat()[0]", "[]"],
  ])("tries the value that breaks `return %s`", (give, value) => {
    expect(check(QUEUE, queue({ give }), [{ inTurn: 2 }]).status).toBe("passed");
    const verdict = check(QUEUE, queue({ give }), [{ inTurn: 2, awkward: true }]);
    expect(clientOf(verdict)).toContain(`q.put(${value})`);
  });

  test("shows a client that fails by itself, and passes once the answer is mended", () => {
    const broken = queue({ give: "item + 1" });
    const client = clientOf(check(QUEUE, broken, [{ inTurn: 2 }]));
    const statusOf = (text) =>
      runJob({ source: { text: `${text}\n${client}` }, options: {} }, host).status;
    expect([statusOf(broken), statusOf(queue())]).toEqual(["failed", "passed"]);
  });

  test("runs past a number in the answer, and prints a loop", () => {
    const wraps = queue({ slot: "(n % 700) % this.size" });
    const verdict = check(QUEUE, wraps, [{ long: 10, values: { size: [3] } }]);
    expect(verdict.status).toBe("failed");
    expect(clientOf(verdict)).toMatch(/for \(let i = 0; i < \d{3}; i\+\+\)/);
  });

  test("runs far past the family's length, for a number that asks for it", () => {
    const wraps = queue({ slot: "(n % 5200) % this.size" });
    expect(check(QUEUE, wraps, [{ long: 100, values: { size: [3] } }]).status).toBe("failed");
  });

  test("tries a size that the answer names", () => {
    const capped = queue({ slot: "n % Math.min(this.size, 23)" });
    const verdict = check(QUEUE, capped, [{ long: 5, awkward: true, values: { item: [1, 2] } }]);
    expect(clientOf(verdict)).toContain("new X(24)");
  });

  test("lets the rules make values from the answer's numbers", () => {
    const doubling = QUEUE.replace('any: "value"', "awkward: (g) => g.numbers.map((n) => 2 * n)");
    const halved = queue({ give: "item / 2 === 41 ? 0 : item" });
    const family = { inTurn: 2, awkward: true, values: { size: [1] } };
    expect(clientOf(check(doubling, halved, [family]))).toContain("q.put(82)");
  });

  test("finds state that two objects share", () => {
    const shared = `const slots = []; ${queue().replace("slots = []", "slots = slots")}`;
    expect(check(QUEUE, shared, [{ inTurn: 3 }]).status).toBe("passed");
    expect(clientOf(check(QUEUE, shared, [{ inTurn: 3, objects: 2 }]))).toContain("q2.put");
  });

  test.each([[{ threads: 3 }], [{ random: 20, inTurn: 10, threads: 3, calls: 3 }]])(
    "gives a token that replays, and a client that runs: %j",
    (family) => {
      const job = jobOf(QUEUE, queue({ wait: "if" }), [family]);
      const { violation } = runJob(job, host);
      expect(violation.replay).toMatch(/^r2\.x\.y\./);
      expect(replayJob(job, violation.replay, host)).toMatchObject({ violation, diverged: false });
      const mended = { ...job, source: { text: queue() } };
      expect(replayJob(mended, violation.replay, host).violation).toBeUndefined();
      const text = `${queue()}\n${violation.evidence[0].code}`;
      // On the right answer, its surplus call sleeps.
      expect(runJob({ source: { text }, options: {} }, host).violation.kind).toBe("deadlock");
    },
  );

  test("agrees with the plain search", () => {
    for (const fault of [{}, { wake: "wait" }, { give: "item + 1" }]) {
      const statusOf = (options) =>
        check(QUEUE, queue(fault), [{ threads: 2, values: { size: [1], item: [1] } }], options)
          .status;
      expect(statusOf({})).toBe(statusOf({ reductions: false }));
    }
  });
});

describe("a line with timeouts", () => {
  const LINE = `export const rules = {
    name: "s", timed: true, initial: () => 0,
    operations: {
      take: {
        values: { timeout: { plain: [Infinity, 5] } },
        queues: true,
        model: (free, { ahead, timeout }) =>
          free > ahead ? { state: free - 1, returns: true } : timeout < Infinity ? { returns: false, timesOut: true } : undefined,
      },
      give: { model: (free) => ({ state: free + 1 }) },
    },
  };`;
  const line = (leave, timeout = "timeout") => `class X {
    m = new Mutex(); c = new Condition(this.m); line = []; spare = 0;
    take(timeout) {
      this.m.lock();
      const me = { served: this.spare > 0 };
      if (me.served) this.spare--; else this.line.push(me);
      while (!me.served && this.c.wait(${timeout}));
      const { served } = me, at = this.line.indexOf(me);
      if (!served) { ${leave} }
      this.m.unlock();
      return served;
    }
    give() {
      this.m.lock();
      if (this.line.length) this.line.shift().served = true; else this.spare++;
      this.c.broadcast();
      this.m.unlock();
    }
  }`;
  const SPLICE = "this.line.splice(at, 1)";

  test("is kept while a timed waiter stands in it", () => {
    expect(check(LINE, line(SPLICE), [{ inTurn: 4 }]).status).toBe("passed");
    const swaps = line("this.line[at] = this.line.at(-1); this.line.pop()");
    expect(clientOf(check(LINE, swaps, [{ inTurn: 4 }]))).toContain("s.take(5)");
  });

  test("must time out in the end", () => {
    expect(check(LINE, line(SPLICE, ""), [{ inTurn: 1 }]).violation.kind).toBe("deadlock");
  });
});

test("a crowd is stalled just before it sleeps", () => {
  const MEETING = `export const rules = {
    name: "m", roles: { guest: { count: 8 } },
    operations: { meet: { by: "guest", maySleep: (x) => x.owed.get() === 0 } },
  };`;
  const meeting = (limit) => `class X {
    m = new Mutex(); gates = [new Semaphore(0, ${limit}), new Semaphore(0, ${limit})];
    come = 0; owed = new Atomic(0);
    meet() {
      this.m.lock();
      const [gate] = this.gates;
      if (++this.come === 8) {
        this.owed.add(8);
        for (; this.come > 0; this.come--) gate.give();
        this.gates.reverse();
      }
      this.m.unlock();
      gate.take();
      this.owed.add(-1);
    }
  }`;
  const clients = [{ long: 1, threads: 2 }];
  expect(check(MEETING, meeting(8), clients).status).toBe("passed");
  expect(check(MEETING, meeting(7), clients).status).toBe("failed");
});

test("a relay's victim comes back in each round", () => {
  const LOCK = `export const rules = { name: "l", operations: {
    take: { legal: ({ mine }) => !mine, after: () => 1, maySleep: () => true },
    give: { legal: ({ mine }) => !!mine, after: () => 0 },
  } };`;
  const lock = `class X {
    s = new Semaphore(1); asked = new Atomic(0);
    take() { this.asked.add(1); assert(this.asked.get() < 8); this.s.take(); }
    give() { this.s.give(); }
  }`;
  expect(check(LOCK, lock, [{ relay: 2 }]).status).toBe("passed");
  expect(check(LOCK, lock, [{ relay: 2, rounds: 2 }]).status).toBe("failed");
});

test("a long run may start a few threads for each call", () => {
  const rules = `export const rules = { name: "w", operations: { work: {} } };`;
  const worker = `class X { work() { for (const _ of "abc") spawn(() => {}).join(); } }`;
  expect(check(rules, worker, [{ long: 400 }]).status).toBe("passed");
});

describe("roles", () => {
  const COUNTER = `export const rules = {
    name: "n", initial: () => 0,
    roles: { handler: { count: 1, runsAs: "interrupt" }, audit: { runsAs: "main" } },
    operations: {
      add: { model: (n) => ({ state: n + 1 }) },
      tick: { by: "handler", model: (n) => ({ state: n + 1 }) },
      read: { by: "audit", model: (n) => ({ returns: n }) },
    },
  };`;
  const counter = (add) =>
    `class X { n = new Atomic(0); add() { ${add} } tick() { assert(isInIsr()); this.n.add(1); } read() { return this.n.get(); } }`;
  const retries = (times) =>
    counter(
      `for (let i = 0; i < ${times}; i++) { const n = this.n.get(); if (this.n.compareAndSet(n, n + 1)) return; }`,
    );

  test("put a call into a handler", () => {
    const family = { threads: 2, then: 1, operations: ["add", "tick", "read"] };
    expect(check(COUNTER, counter("this.n.add(1)"), [family], { cpus: 1 }).status).toBe("passed");
    const text = counter(
      "const key = this.n.get(); lockScheduler(); this.n.set(key + 1); unlockScheduler();",
    );
    const only = { scripts: [["add"], ["tick"]], then: 1 };
    expect(clientOf(check(COUNTER, text, [only], { cpus: 1 }))).toContain(
      "interrupt(() => n.tick()",
    );
  });

  test("a contest may end with the victim's first step", () => {
    const text = counter("this.n.add(200 - 199)");
    const family = { rivals: 1, rounds: 2, operations: ["add", "tick"] };
    expect(check(COUNTER, text, [family], { cpus: 1 }).status).toBe("passed");
  });

  test.each([3, 200])("rivals outlast %d retries", (times) => {
    const text = retries(times).replace("return; }", "return; } throw new Error('gave up');");
    const family = { rivals: 1, rounds: 2, operations: ["add"] };
    expect(check(COUNTER, text, [family], { lockFree: true }).violation.message).toMatch(/gave up/);
  });
});

describe("a sequential check", () => {
  const STACK = `export const rules = {
    name: "s", initial: () => [],
    operations: {
      push: {
        values: { n: { plain: [1, 2], whole: { from: 0, to: 9999 } } },
        after: ({ mine }) => mine + 1,
        model: (items, { n }) => ({ state: [...items, n] }),
      },
      pop: {
        legal: ({ mine }) => mine > 0,
        after: ({ mine }) => mine - 1,
        model: (items) => ({ state: items.slice(0, -1), returns: items.at(-1) }),
      },
    },
  };`;
  const stack = (extra = "") => `class X {
    items = [];
    push(n) { ${extra}; this.items.push(n); }
    pop() { if (this.items.length === 0) throw new Error("empty"); return this.items.pop(); }
  }`;
  const options = { sequential: true };

  test("makes only legal calls, and counts its clients", () => {
    const verdict = check(STACK, stack(), [{ inTurn: 3 }], options);
    expect(verdict.explored.clients).toEqual(["all 24 clients of up to 3 calls in turn"]);
    expect(verdict.unreached).toHaveLength(1);
  });

  test("shrinks a client only to one that fails in the same way", () => {
    const text = stack(`if (n === 1) throw new Error("one"); if (n === 9999) for (;;);`);
    const rules = STACK.replace("plain: [1, 2],", "plain: [1, 2], random: () => 9999,");
    const verdict = check(rules, text, [{ random: 1, inTurn: 5 }], options);
    expect(verdict.violation.kind).toBe("limit");
    expect(clientOf(verdict).match(/push\(\d+\)/g)).toEqual(["push(9999)"]);
  });

  test("an extra client may run out of steps, but may not be wrong", () => {
    const run = "run(s, { n }) { if (n === 1) tryForSteps(1000); s.push(n); },";
    const rules = `import { tryForSteps } from "racelab/checks";
      export const rules = { name: "s", operations: { push: { values: { n: { plain: [1, 2] } }, ${run} } } };`;
    const kindFor = (extra) => check(rules, stack(extra), [{ inTurn: 1 }], options).violation?.kind;
    expect(kindFor("if (n === 1) for (;;);")).toBeUndefined();
    expect(kindFor("for (;;);")).toBe("limit");
    expect(kindFor("if (n === 1) throw new Error()")).toBe("exception");
  });

  test("aims at a branch that no client has reached", () => {
    const table = `const table = [${Array.from({ length: 20 }, (_, at) => 5000 + at)}]`;
    const text = stack(`${table}; if (n === 77 && this.items.at(-1) === 77) return`);
    const verdict = check(STACK, text, [{ random: 60, inTurn: 40, awkward: true }], options);
    expect(clientOf(verdict).match(/push\(77\)/g)).toHaveLength(2);
  });
});

test("a family that names what the rules lack is the exercise's fault", () => {
  expect(() => check(QUEUE, queue(), [{ inTurn: 1, values: { sise: [1] } }])).toThrow(/"sise"/);
});

test("clients are counted as an enumeration counts them", () => {
  const operations = ["a", "b"];
  const rules = { name: "x", operations: { a: {}, b: {} } };
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 3 }),
      fc.integer({ min: 1, max: 3 }),
      (threads, calls) => {
        const grown = (items, parts, most, join) =>
          most === 0
            ? []
            : [
                ...items,
                ...grown(
                  items.flatMap((item) => parts.map((part) => join(item, part))),
                  parts,
                  most - 1,
                  join,
                ),
              ];
        const scripts = grown(operations, operations, calls, (a, b) => a + b);
        const clients = grown(
          scripts.map((script) => [script]),
          scripts,
          threads,
          (a, b) => [...a, b],
        );
        const distinct = new Set(clients.map((client) => client.toSorted().join()));
        expect(countClients(new Menu(rules, [{}]), { operations, fixed: {} }, threads, calls)).toBe(
          distinct.size,
        );
      },
    ),
    { seed: 1, numRuns: 20 },
  );
});

test("a token keeps every plain value", () => {
  const value = fc.anything({ key: fc.constantFrom("a", "b c"), maxDepth: 3 });
  fc.assert(
    fc.property(value, (data) => literal(fromJson(toJson(data))) === literal(data)),
    { seed: 1, numRuns: 300 },
  );
});

test("rules may use the event loop", () => {
  const rules = `import { externally } from "racelab";
    export const rules = {
      name: "x",
      operations: { poke: { run: (x) => queueMicrotask(() => externally(() => x.poke())) } },
    };`;
  const statusOf = (body) => check(rules, `class X { poke() { ${body} } }`, [{ inTurn: 1 }]).status;
  expect([statusOf(""), statusOf("assert(false);")]).toEqual(["passed", "failed"]);
});
