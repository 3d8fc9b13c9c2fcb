import { replayJob } from "../../checker";
import { explore, host, jobOf } from "./support";

const SMALL = { maxStates: 5000, maxSteps: 200_000 };

/** Ways to count: what is declared, what counts, and how the count is read. */
const COUNTERS = {
  local: { local: "let spins = 0;", count: "spins++", read: "spins" },
  "captured variable": {
    local: "let spins = 0; const bump = () => { spins += 1; };",
    count: "bump()",
    read: "spins",
  },
  "module variable": {
    top: "let zero = 0, one = 0;",
    count: "if (me) one++; else zero++",
    read: "(me ? one : zero)",
  },
  element: { top: "const spins = [0, 0];", count: "spins[me]++", read: "spins[me]" },
  field: {
    top: "const stats = [{ spins: 0, on: true }, { spins: 0, on: true }];",
    count: "if (stats[me].on) stats[me].spins = stats[me].spins + 1",
    read: "stats[me].spins",
  },
  "private field": {
    top: `class Stats { #spins = 0; add(n) { this.#spins += n; } get spins() { return this.#spins; } }
      const stats = [new Stats(), new Stats()];`,
    count: "stats[me].add(1)",
    read: "stats[me].spins",
  },
  "Atomic.add": { top: "const spins = new Atomic(0);", count: "spins.add(1)", read: "spins.get()" },
  "Atomic.set": {
    top: "const spins = new Atomic(0);",
    count: "spins.set(spins.get() + 1)",
    read: "spins.get()",
  },
  maximum: {
    top: "const most = [0, 0];",
    local: "let spins = 0;",
    count: "most[me] = Math.max(most[me], ++spins)",
    read: "most[me]",
  },
  "logged object": {
    local: "let spins = 0;",
    count: "console.log({ me, all: [++spins] })",
    read: "spins",
  },
  "result of a function": {
    top: "const next = (n) => n + 1;",
    local: "let spins = 0;",
    count: "spins = next(spins)",
    read: "spins",
  },
};

function lock(waits, { top = "", local = "", count = "", read = "0" }, inSpin = "") {
  return `const wants = [new Atomic(false), new Atomic(false)], turn = new Atomic(0);
    const inside = new Atomic(false); ${top}
    function visit(me) {
      ${local}
      wants[me].set(true); turn.set(1 - me);
      while (${waits}) { ${count}; ${inSpin} }
      console.log(\`in after \${${read}} spins\`);
      assert(!inside.swap(true)); inside.set(false);
      wants[me].set(false);
    }
    function main() { for (const me of [0, 1]) spawn(() => { visit(me); visit(me); }); }`;
}
const PETERSON = "wants[1 - me].get() && turn.get() !== me";
const FLAGS_ONLY = "wants[1 - me].get()";

function replays(program, { violation }, options = SMALL) {
  const again = replayJob(jobOf(program, options), violation.replay, host);
  expect(again).toMatchObject({ diverged: false, violation });
}

describe.each(Object.entries(COUNTERS))("a counter in a %s", (_name, counter) => {
  test("that decides nothing adds few states", () => {
    const verdict = explore(lock(PETERSON, counter), SMALL);
    expect(verdict).toMatchObject({ status: "passed", coverage: "exhaustive" });
    expect(verdict.explored.states).toBeLessThan(2 * explore(lock(PETERSON, {})).explored.states);
  });

  test("that decides nothing hides no livelock", () => {
    const program = lock(FLAGS_ONLY, counter);
    const verdict = explore(program, SMALL);
    expect(verdict.violation.kind).toBe("livelock");
    expect(verdict.violation.trace.rounds).toBeUndefined();
    replays(program, verdict);
  });

  test("is state once a branch looks at it", () => {
    const program = lock(PETERSON, counter, `if (${counter.read} === 5) break;`);
    expect(explore(program, SMALL).violation.kind).toBe("assertion");
  });
});

/** The count is looked at only late, only on one path, and not by a plain comparison. */
test.each([
  "assert(spins[0] !== 3)",
  "assert(!spins.includes(3))",
  `assert(JSON.stringify({ spins }) !== '{"spins":[3]}')`,
  "assert(`${spins}` !== '3')",
  "for (const each of spins) assert(each !== 3)",
  "assert([0, 0, 0, 1][spins[0]] !== 1)",
  "switch (spins[0]) { case 3: assert(false); }",
  "const box = { n: spins[0] }; const other = { box }; assert(other.box.n !== 3)",
  "assert(`${[spins[0]]}` !== '3')",
  "const [n] = spins; const get = () => n; assert(get() !== 3)",
  "assert(!new Set([3]).has(Math.max(spins[0], 0)))",
  "const copy = new Atomic(0); copy.add(spins[0]); assert(!copy.compareAndSet(3, 0))",
  "const list = []; list.length = spins[0]; assert(list.length !== 3)",
  "const o = { set n(v) { assert(v !== 3); } }; o.n = spins[0]",
  "const o = { valueOf() { return spins[0]; } }; assert(o + 0 !== 3)",
  "((...all) => assert(all[0] !== 3))(spins[0])",
  "((a, b) => assert(b !== 3)).call(null, 0, spins[0])",
  "const e = new Error(); e.message = `${spins[0]}`; assert(`${e}` !== 'Error: 3')",
  "const o = { priority: 0 }; o.priority += spins[0]; assert(spawn(() => {}, o).priority() !== 3)",
  "const bytes = new Uint8Array(1); bytes[0] = spins[0]; assert(bytes.indexOf(3) < 0)",
  "try { throw spins[0]; } catch (n) { assert(n !== 3); }",
  "assert((function* () { yield spins[0]; })().next().value !== 3)",
])("a count that decides by `%s` is state", (look) => {
  const program = `const done = new Atomic(false), spins = [0];
    function main() {
      spawn(() => done.set(true));
      while (!done.get()) spins[0]++;
      if (choose(3) === 2) { ${look}; }
    }`;
  expect(explore(program, SMALL).violation?.kind).toBe("assertion");
});

test("a race on a counter is still a race", () => {
  const counter = { top: "let spins = 0;", local: "spins++;", count: "spins++" };
  expect(explore(lock(PETERSON, counter), SMALL).violation.kind).toBe("data-race");
});

test("where races are allowed, a shared counter adds few states", () => {
  const counter = { top: "let spins = 0;", local: "spins++;", count: "spins++", read: "spins" };
  const { explored } = explore(lock(PETERSON, counter), { ...SMALL, allowRaces: true });
  expect(explored.states).toBeLessThan(2 * explore(lock(PETERSON, {})).explored.states);
});

test("where races are allowed, a counter that is also set to null keeps its order", () => {
  const program = `let count = 0; const go = new Atomic(false);
    function main() {
      count++;
      spawn(() => { go.get(); count = null; count++; });
      go.get(); count ?? assert(false);
    }`;
  expect(explore(program, { allowRaces: true }).violation.kind).toBe("assertion");
});

test("a thread that is blocked for good beside one that counts is a deadlock", () => {
  const program = `const never = new Semaphore(0), beats = new Atomic(0);
    function main() { spawn(() => { for (;;) beats.add(1); }, { server: true }); never.take(); }`;
  expect(explore(program, SMALL).violation.kind).toBe("deadlock");
});

test("the plain search keeps every counter", () => {
  const verdict = explore(lock(PETERSON, COUNTERS.local), { maxStates: 3000, reductions: false });
  expect(verdict.coverage).not.toBe("exhaustive");
});

describe("numbers that grow and decide", () => {
  const seqlock = (loop, after = "") => `const version = new Atomic(0), data = new Atomic(0);
    function main() {
      spawn(() => { for (;;) { version.add(1); data.set(1); data.set(0); version.add(1); } }, { server: true });
      let seen;
      ${loop} {
        const before = version.get(); seen = data.get();
        if (version.get() === before && before % 2 === 0) break;
      }
      ${after}
    }`;

  test("a reader that retries starves, and the verdict says how many rounds were run", () => {
    const program = seqlock("for (;;)");
    const verdict = explore(program, SMALL);
    const { kind, message, trace } = verdict.violation;
    expect(kind).toBe("starvation");
    expect(trace.rounds).toBeGreaterThan(500);
    expect(message).toContain(`run ${trace.rounds.toLocaleString("en-US")} times`);
    expect(trace.steps.length).toBeLessThan(40);
    replays(program, verdict);
  });

  test.each([
    "if (++n % 50 === 0) yieldNow()",
    "if (++n > 100) sleep(1)",
    "if (++n === 200) console.log(data.get())",
  ])("so does one that backs off: %s", (backOff) => {
    const program = seqlock(`let n = 0; for (;; (() => { ${backOff}; })())`);
    const verdict = explore(program, SMALL);
    expect(verdict.violation.trace.rounds).toBeGreaterThan(300);
    replays(program, verdict);
  });

  test("one that gives up after 300 tries does not starve", () => {
    expect(explore(seqlock("for (let n = 0; n < 300; n++)"), SMALL).status).toBe("passed");
  });

  test("and fails for what it does then", () => {
    const program = seqlock("let n = 0; for (; n < 300; n++)", `assert(n < 300, "gave up");`);
    const verdict = explore(program, SMALL);
    expect(verdict.violation.message).toBe("gave up");
    expect(verdict.violation.replay.length).toBeLessThan(80);
    replays(program, verdict);
  });

  test.each([40, 5000])("a spin that gives up after %i tries lets two in", (tries) => {
    const program = lock(PETERSON, COUNTERS.local, `if (spins === ${tries}) break;`);
    const verdict = explore(program, { maxStates: 20_000 });
    expect(verdict.violation.kind).toBe("assertion");
  });

  const tickets = (enter) => `const next = new Atomic(0), serving = new Atomic(0); let stop = false;
    function locked(body) { ${enter}; body(); serving.add(1); }
    function main() {
      spawn(() => { for (let over = false; !over; ) locked(() => (over = stop)); }, { server: true });
      locked(() => (stop = true));
    }`;

  test("a ticket lock passes", () => {
    const program = tickets("const mine = next.add(1); while (serving.get() !== mine) {}");
    expect(explore(program, SMALL)).toMatchObject({ status: "passed", coverage: "bounded" });
  });

  test("one that takes a ticket only when it is its turn starves", () => {
    const program = tickets("for (let n; n = serving.get(), !next.compareAndSet(n, n + 1); ) {}");
    expect(explore(program, SMALL).violation.kind).toBe("starvation");
  });
});
