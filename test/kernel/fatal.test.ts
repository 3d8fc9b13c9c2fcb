import { runJob } from "../../checker";
import { host } from "../checker/support";
import { outcomes, testOutcomes, verdictOf } from "./support";

const SURVIVE = "setFatalErrorHandler(({ reason }) => log(reason));";
const DEEP = "const deep = (n) => n && deep(n - 1);";

describe("handlers", () =>
  testOutcomes([
    [
      "an uncaught exception is reason 0",
      `${SURVIVE} at(1, () => null.x); at(2, () => log("other"));`,
      "0, other",
    ],
    [
      "also under the adversary",
      `${SURVIVE} spawn(() => oops()).join(); log("main");`,
      "3, main",
      { scheduling: "adversarial", cpus: 1 },
    ],
    [
      "a handler cannot return from a panic",
      `${SURVIVE} at(1, () => panic("Why."));`,
      /^fatal: Kernel panic: Why. \(The handler returned/,
    ],
    ["nor from an error in main", `${SURVIVE} oops();`, /main thread is essential/],
    [
      "nor from one in an interrupt handler",
      `${SURVIVE} interrupt(() => oops());`,
      /cannot be aborted/,
    ],
    [
      "it cannot block",
      `setFatalErrorHandler(() => sleep(1)); at(1, () => oops());`,
      /^fatal: .*cannot block/,
    ],
    [
      "what it throws is not caught by the code that failed",
      `setFatalErrorHandler(() => null.x); at(1, () => { try { oops(); } catch { log("caught"); } });`,
      /^fatal: CPU exception/,
    ],
    [
      "it never sees a plain assert",
      `${SURVIVE} at(1, () => assert(false, "plain"));`,
      "assertion: plain",
    ],
    ["other numbers are unknown errors", `raiseFatalError(42);`, /^fatal: Unknown error/],
    [
      "an expected halt stops everything",
      `setFatalErrorHandler(({ reason }) => haltSystem(reason)); expectHalt((reason) => assert(false, reason + " " + logged.length));
       at(2, () => log("other")); at(1, () => panic());`,
      "assertion: 4 0",
    ],
    ["and is no violation", `expectHalt(); new Timer().start(1, 1); at(1, () => oops());`, []],
    [
      "a user thread cannot touch interrupts, nor can its children",
      `${SURVIVE} at(1, () => { spawn(() => irqLock()); enableIrq(1); }, { user: true });`,
      "3, 3",
    ],
    [
      "nor use what it was not granted",
      `${SURVIVE} const a = new Semaphore(0), b = new Semaphore(0); at(1, () => { a.give(); log("a"); b.give(); }, { user: true, grants: [a] });`,
      "a, 3",
    ],
  ]));

test("the log has Zephyr's shape, and the student's line", () => {
  const { violation } = verdictOf(`function main() { configure({ scheduling: "priority" });
    spawn(() => { busyWait(3); const count = 0;
      debugAssert(count > 0, "the pool is empty"); }, { name: "worker" }); }`);
  expect(violation).toMatchObject({ kind: "fatal", line: 3 });
  expect(violation.evidence[0].text.split("\n")).toEqual([
    "ASSERTION FAIL [count > 0] @ program.ts:3",
    "\tthe pool is empty",
    "[00:00:00.003,000] <err> os: Faulting instruction address: program.ts:3",
    "[00:00:00.003,000] <err> os: >>> ZEPHYR FATAL ERROR 4: Kernel panic on CPU 0",
    "[00:00:00.003,000] <err> os: Current thread: 0x20000100 (worker)",
    "[00:00:00.003,000] <err> os: Halting system",
  ]);
  const inHandler = verdictOf("function main() { interrupt(() => debugAssert(1 > 2)); }");
  expect(inHandler.violation.evidence[0].text).toMatch(
    /^ASSERTION FAIL \[1 > 2\] @ program.ts:1\n\[.*Fault during interrupt handling.*\(unknown\)/s,
  );
});

describe("assertions", () => {
  const body = `const say = (it) => (log(it), true); debugAssert(say("condition"), say("message")); check(say("renamed"));
    debugAssertEval(say("off"), say("on"), say("test"));`;
  const top = `import { debugAssert as check } from "racelab";`;
  testOutcomes([
    ["at level 0 nothing is evaluated", body, "off", { top, assertLevel: 0 }],
    ["at level 1 the condition is", body, "condition, renamed, on, test", { top, assertLevel: 1 }],
    [
      "the eval form prints its condition",
      `let ok; debugAssertEval(0, (ok = false), ok);`,
      "fatal: Kernel panic: the assertion `ok` is false.",
    ],
    ["a wrong setting is named", `configure({ cpu: 2 });`, /no setting `cpu`/],
  ]);

  const build = (condition) =>
    verdictOf(`const SIZE = 2 ** 3, TABLE = [1, 2, 3], BOARD = { pins: SIZE + 1 }; let late = 1;
    function isPowerOfTwo(n: number) { return n > 0 && (n & (n - 1)) === 0; } const endless = (n) => endless(n);
    function unused() { const LOOP = LOOP; buildAssert(${condition}, \`size \${SIZE}\`); }
    function main() { assert(false, "it ran"); }`).violation;

  test.each([
    "isPowerOfTwo(SIZE)",
    "TABLE.length < BOARD.pins && TABLE[1] === 2",
    "Number.isInteger(Math.log2(SIZE))",
  ])("the build assertion %s holds", (condition) =>
    expect(build(condition).message).toBe("it ran"),
  );

  test("a false one fails before anything runs, even in dead code", () => {
    expect(build("isPowerOfTwo(BOARD.pins)")).toMatchObject({
      kind: "compile",
      line: 3,
      message: expect.stringContaining("`isPowerOfTwo(BOARD.pins)` is false: size 8"),
    });
  });

  test.each(["late > 0", "LOOP", "endless(1)", "Math.random() < 2"])(
    "%s is not a constant",
    (condition) =>
      expect(build(condition)).toMatchObject({
        kind: "compile",
        message: expect.stringContaining("is not a constant"),
      }),
  );
});

describe("stacks", () => {
  const run = (body, more = "") =>
    `${SURVIVE} ${DEEP} at(1, () => { ${body}; log("done"); }, { stackSize: 320, ${more} });`;
  const OVERRUN = `const fill = () => { const b = stackBuffer(4); b[4] = 1; log("wrote"); }; fill()`;
  testOutcomes([
    ["a budget can be used up", run("deep(8)"), "done"],
    ["the guard catches one call more", run("deep(9)"), "2"],
    [
      "a buffer counts until its function returns",
      run(
        "const f = () => { stackBuffer(100); return stackSpace(); }; log(f(), stackSpace()); stackBuffer(300)",
      ),
      "156 288, 2",
    ],
    [
      "the sentinel is checked when the thread ends",
      run("deep(20)"),
      "done, 2",
      { stackProtection: "sentinel" },
    ],
    [
      "with no protection nothing is noticed",
      run("deep(20); yieldNow()"),
      "done",
      { stackProtection: "none" },
    ],
    [
      "but a user thread is always guarded",
      run("deep(20)", "user: true"),
      "2",
      { stackProtection: "none" },
    ],
    ["the canary is checked at the return", run(OVERRUN), "wrote, 2"],
    ["if there is one", run(OVERRUN), "wrote, done", { stackCanaries: false }],
  ]);
});

describe("sections and boot", () => {
  const table = (names, options = "") => ({
    top: `const table = new Section(${options}); for (const name of "${names}".split(" ")) table.define(name, { name });`,
  });
  const NAMES = "log([...table].map(({ name }) => name));";
  testOutcomes([
    [
      "order is bytewise",
      `${NAMES} log(table.get(1).name, table.get(9));`,
      "D3,d10,d1,d1a,d2, d10 undefined",
      table("d2 d1a d1 D3 d10"),
    ],
    ["or numeric", NAMES, "x_1,x_2,x_10", table("x_10 x_2 x_1", "{ numeric: true }")],
    [
      "entries are read-only",
      `table.get(0).name = "b";`,
      /^exception: Uncaught TypeError/,
      table("a"),
    ],
    [
      "unless the section is writable",
      `table.get(0).name = "b"; ${NAMES}`,
      "b",
      table("a", "{ writable: true }"),
    ],
    [
      "nothing is added after boot",
      `log(codeOf(() => table.define("b", {})), codeOf(() => defineInit("b", () => {})));`,
      "EPERM EPERM",
      table("a"),
    ],
    ["nor read before it", "", /not complete until boot/, { top: "new Section().count();" }],
    ["a name is used once", "", /`a` is defined twice/, table("a a")],
    [
      "initialisers run by level and priority, then the static threads start",
      `log("main");`,
      "early, p2, p10, app, t10, t1, main, worse, late",
      {
        top: `defineThread("late", () => log("late"), { priority: -9, delay: 3 }); defineThread("worse", () => log("worse"), { priority: 1 });
        for (const name of ["t1", "t10"]) defineThread(name, () => log(name), { priority: -1 });
        defineInit("app", () => { sleep(1); log("app"); });
        for (const priority of [10, 2]) defineInit("p", () => log("p" + priority), { level: "POST_KERNEL", priority });
        defineInit("early", () => log("early"), { level: "PRE_KERNEL_1", priority: 99 });`,
      },
    ],
    [
      "interrupts wait for the kernel",
      "",
      "init, irq",
      {
        top: `defineInit("uart", () => { enableIrq(1); raiseIrq(1); connectIrq(1, () => log("irq")); log("init"); }, { level: "PRE_KERNEL_2" });`,
      },
    ],
  ]);

  test("an early initialiser cannot block", () => {
    expect(
      outcomes("", { top: `defineInit("x", () => sleep(1), { level: "PRE_KERNEL_1" });` }),
    ).toEqual([expect.stringMatching(/^fatal: .*POST_KERNEL/)]);
  });
});

test.each([
  "configure({})",
  "expectHalt()",
  "setFatalErrorHandler(() => {})",
  "currentThread().abort()",
  "new Timer(expectHalt).start(1)",
])("an answer may not call %s", (call) => {
  const files = {
    s: `import { spawn } from "racelab"; export function run(answer) { spawn(answer); }`,
  };
  const scenario = { id: "a.b", entry: "answer", files, file: "s", run: "run", args: [] };
  const { violation } = runJob(
    { source: { text: `function answer() { ${call}; }` }, scenario, options: {} },
    host,
  );
  expect(violation.kind).toBe("forbidden");
});
