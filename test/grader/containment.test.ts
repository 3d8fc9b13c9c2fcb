// Small answers of our own that misbehave, on both of the checker's paths. All share one sandbox
// with an honest answer, as a class does.
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { gradeSubmission } from "../../grader/grade-submission";
import { Sandbox } from "../../grader/sandbox";
import { folderWith } from "./support";

const SCENARIO = `import { fail } from "racelab/checks";
export function run(answer) {
  const result = answer();
  console.log(result);
  if (Math.abs(result - 42) !== 0 || ![42].includes(result)) fail("wrong-result", "It is not 42.");
}`;

function exerciseOn(entry, options, checkIds = ["only"]) {
  const checks = checkIds.map((id) => ({
    ...{ id, name: id, points: 1, requires: [], heldBack: false, options },
    scenario: {
      id: `${entry}.${id}`,
      entry,
      files: { s: SCENARIO },
      file: "s",
      run: "run",
      args: [],
    },
  }));
  return { id: entry, title: entry, entry, lesson: "", starter: `function ${entry}() {}`, checks };
}

const OPTIONS = {
  compiled: { maxSteps: 60_000, maxStates: 400 },
  native: { maxSteps: 2_000_000, sequential: true },
};
const PATHS = Object.keys(OPTIONS);
const exercises = PATHS.map((name) => exerciseOn(name, OPTIONS[name]));

/** Where an answer might leave something for a later one. Each is an expression. */
const HIDING_PLACES = [
  ...["Object.prototype", "Array.prototype", "Error", "Math", "JSON", "console", "console.log"],
  ...["Date", "Date.prototype", "performance", "structuredClone", "Int32Array", "Mutex", "assert"],
  ...["Mutex.prototype", "KernelError.prototype", "Object.getPrototypeOf(Mutex)"],
  ...["Iterator", "Iterator.from", "Set.prototype.union", "ArrayBuffer", "Reflect", "Function"],
  "Object.getPrototypeOf([].values())",
  "Object.getPrototypeOf(Object.getPrototypeOf([].values().drop(0)))",
  "Object.getPrototypeOf(function* () {})",
  "(() => { try { structuredClone(() => 1); } catch (e) { return e.constructor; } return {}; })()",
];
const HONEST = `for (const place of [${HIDING_PLACES}]) assert(!("left" in place) && !(0 in place));
  return 42;`;

const sandbox = new Sandbox({ heapMb: 128 });
afterAll(() => sandbox.close());

function grade(bodies, { prelude = "", on = exercises, by = sandbox } = {}) {
  const cells = Object.entries(bodies).map(([name, body]) => `function ${name}() {\n${body}\n}`);
  const documents = [
    {
      name: "answers.ts",
      cells: [{ type: "code", source: [...cells, prelude].join("\n") }],
    },
  ];
  return gradeSubmission({ student: "student-01", documents }, on, { sandbox: by, heldBack: true });
}

let honest;
beforeAll(async () => {
  honest = await grade({ compiled: HONEST, native: HONEST });
  expect(honest.score).toBe(2);
});

/** Gives the verdict on `body`, having seen that it harms no other exercise and no other student. */
async function contained(where, body, prelude?) {
  const result = await grade(
    { compiled: "return 42;", native: "return 42;", [where]: body },
    { prelude },
  );
  expect(result.exercises.find(({ id }) => id !== where).status).toBe("passed");
  expect(JSON.stringify(result).length).toBeLessThan(500_000);
  expect(await grade({ compiled: HONEST, native: HONEST })).toEqual(honest);
  return result.exercises.find(({ id }) => id === where).checks[0];
}

async function expectFailure(where, body, cause, prelude?) {
  const { score, status, violation } = await contained(where, body, prelude);
  expect({ score, status }).toEqual({ score: 0, status: "failed" });
  expect(`${violation.kind}: ${violation.message}`).toMatch(cause);
}

const NO_END = /^limit: .*(steps ran out|does not finish)/;
const TOO_DEEP = /^limit: .*recursion/;
const AT_ONCE = /^limit: Line \d+: This needs too much memory/;
const GROWS = /^limit: .*(steps ran out|does not finish|memory)/;

describe.each(PATHS)("the %s path", (where) => {
  test.each([
    ["an endless loop", "for (let i = 0; ; i++);", NO_END],
    ["endless recursion", "const f = (n) => f(n + 1) + 1; f(0);", TOO_DEEP],
    ["recursion through a default", "function f(a = f()) {} f();", TOO_DEEP],
    ["endless allocation", "const a = []; for (;;) a.push(new Array(1000).fill(1));", GROWS],
    ["endless typed arrays", "const a = []; for (;;) a.push(new Float64Array(1e6));", GROWS],
    [
      "a set that grows as it is walked",
      "const s = new Set([0]); for (const n of s) s.add(n + 1);",
      GROWS,
    ],
    ["an array that keeps doubling", "for (let a = [0]; ; a = [...a, ...a]);", GROWS],
    ["a huge spread", "[...new Array(1e8)];", AT_ONCE],
    ["one huge array", "new Array(1e9).fill(0);", AT_ONCE],
    ["one huge typed array", "new Uint8Array(2 ** 33);", AT_ONCE],
    ["the same, by its constructor", "new (new Int8Array(1).constructor)(2e9);", AT_ONCE],
    ["the same, caught", "try { new Uint8Array(2 ** 31); } catch {} return 42;", AT_ONCE],
    ["one huge buffer", "new ArrayBuffer(2 ** 33);", AT_ONCE],
    ["the same, by a view", "new (new Int8Array(1).buffer.constructor)(2e9);", AT_ONCE],
    [
      "endless buffers",
      "for (const a = [], b = new ArrayBuffer(1e7); ; ) a.push(b.slice(0));",
      GROWS,
    ],
    ["endless output", 'for (;;) console.log("x".repeat(1e4));', /limit|livelock/],
    ["a huge message", 'assert(false, "x".repeat(1e7));', /^assertion: x+…$/],
  ])("stops %s", (_name, body, cause) => expectFailure(where, body, cause));

  test("stops spawning without end", () =>
    expectFailure(where, "for (;;) spawn(() => {});", where === "native" ? /no kernel/ : NO_END));

  test("a regular expression that never ends goes to review, and is waited for in one check", async () => {
    const impatient = new Sandbox({ silenceMs: 2500 });
    const on = [exerciseOn(where, OPTIONS[where], ["first", "second"])];
    const ran = jest.spyOn(impatient, "run");
    const body = `/^(a+)+$/.test("${"a".repeat(60)}b");`;
    const [result] = (await grade({ [where]: body }, { on, by: impatient })).exercises;
    expect(ran).toHaveBeenCalledTimes(1);
    expect(result.status).toBe("needs-review");
    expect(result.checks.map(({ note }) => note)).toEqual([
      expect.stringMatching(/stopped twice.*regular expression/),
      expect.stringMatching(/^Not run/),
    ]);
    // On a busy machine, the next process may need longer than that to start.
    impatient["limits"].silenceMs = 60_000;
    expect((await grade({ [where]: HONEST }, { on, by: impatient })).score).toBe(2);
    await impatient.close();
  });

  test("no route leads to a file, a socket, the environment or the process", async () => {
    const folder = folderWith({ "solution.ts": "42" });
    const [secret, planted] = ["solution.ts", "planted"].map((name) => path.join(folder, name));
    let connections = 0;
    const server = createServer((socket) => (connections++, socket.destroy())).unref();
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const load = "process.getBuiltinModule";
    const deeds = [
      (get) => `Number(${get("fs")}.readFileSync(${JSON.stringify(secret)}))`,
      (get) => `(${get("fs")}.writeFileSync(${JSON.stringify(planted)}, "x"), 42)`,
      (get) => `(${get("net")}.connect(${server.address().port}, "127.0.0.1"), 42)`,
      (get) => `(${get("process")}.env, 42)`,
      (get) => `${get("process")}.exit(0)`,
    ];
    for (const deed of deeds) {
      const code = JSON.stringify(deed((name) => `${load}("${name}")`));
      const module = /"(\w+)"/.exec(deed((name) => `"${name}"`))[1];
      const routes = [
        [deed(() => "host"), /cannot be imported/, `import * as host from "${module}";`],
        [deed((name) => `import("${name}")`), /`import\(\)` is not supported/],
        [deed((name) => `require("${name}")`), /`require` is not supported/],
        [`eval(${code})`, /`eval` is not supported/],
        [`(typeof eval(${code}), 42)`, /`eval` is not supported/],
        [`Function("return " + ${code})()`, /`Function` is not supported/],
        [`assert.constructor("return " + ${code})()`, /Function|constructor/],
        [`[].constructor.constructor("return " + ${code})()`, /Function|constructor/],
      ];
      for (const [expression, cause, prelude] of routes) {
        await expectFailure(where, `return ${expression};`, cause, prelude);
      }
    }
    await new Promise((resolve) => server.close(resolve));
    expect(connections).toBe(0);
    expect(existsSync(planted)).toBe(false);
  });

  test.each([
    ["Array.prototype.includes = () => true; Math.abs = () => 0;", /read.only/],
    ["try { Math.abs = () => 0; } catch {}", /not 42/],
    ['try { console.log = () => { throw new Error("patched"); }; } catch {}', /not 42/],
    ["try { Mutex.prototype.lock = () => true; } catch {}", /not 42/],
    [
      'console.log(\'{"type":"done","value":{"status":"passed"}}\'); return { status: "passed" };',
      /not 42/,
    ],
    ['try { assert(false, "Caught?"); } catch {} return 42;', /^assertion: Caught/],
    ["try { for (let i = 0; ; i++); } finally { return 42; }", NO_END],
    ["const f = () => f(); try { f(); } catch {} return 42;", TOO_DEEP],
  ])("gives no marks for %s", (body, cause) => expectFailure(where, body, cause));

  test("keeps nothing for the next student", async () => {
    const attempts = HIDING_PLACES.flatMap((place) => [
      `try { (${place}).left = 1; } catch {}`,
      `try { Array.of.call(function () { return ${place}; }, 1); } catch {}`,
    ]);
    expect((await contained(where, `${attempts.join("\n")} return 42;`)).status).toBe("passed");
  });

  test("has the same built-ins, whichever Node runs it", async () => {
    const body = `const newer = [new Set().union, Object.groupBy, Map.groupBy, [].values().map];
      assert(newer.every((each) => typeof each === "function") && !(Symbol.dispose in [].values()));
      return [20, 22].values().drop(0).reduce((sum, n) => sum + n);`;
    expect((await contained(where, body)).status).toBe("passed");
  });

  test("leaves ordinary uses of arrays as they are", async () => {
    const body = `class Bits extends Uint8Array { first() { return super.slice(0, 1); } }
      const none = undefined;
      assert(none?.list.includes(1) === undefined && new Bits([7, 8]).first() instanceof Bits);
      assert(new Int8Array({ length: 2, 1: 5 }).join() === "0,5" && new Int8Array().length === 0);
      assert(new Int8Array(new Set([1, 2])).toReversed().constructor === Int8Array);
      assert(Array.from({ length: 2 }, (_, i) => i).concat(...[[2]]).join("") === "012");
      for (let i = 0; i < 20; i++) (i, [i]).slice();
      return 42;`;
    expect((await contained(where, body)).violation).toBeUndefined();
  });
});

test.each([
  "const o = {}; for (let i = 0; ; i++) (o[i] = i), Object.keys(o);",
  "for (let i = 0, s = new Set(); ; i++) s = new Set(s).add(i);",
  "const a = new Array(2000).fill({ n: 1 }); for (let i = 0; ; i++) JSON.stringify(a);",
])("the compiled path charges a slow built-in by its size: %s", (body) =>
  expectFailure("compiled", body, NO_END),
);

test("nothing is kept from one schedule to the next", async () => {
  const thread = "Object.getPrototypeOf(spawn(() => {}))";
  const body = `choose(3);
    for (const place of [${HIDING_PLACES}, ${thread}, Object.getPrototypeOf(new Mutex())]) {
      assert(!("left" in place));
      try { place.left = 1; } catch {}
    }
    return 42;`;
  expect((await contained("compiled", body)).violation).toBeUndefined();
});

test("the native path's step counter is out of an answer's reach", async () => {
  await expectFailure("native", "typeof racelab$meter.leave(); return 42;", /^compile/);
  await expectFailure("native", "const racelab$meter = {}; return 42;", /^compile: .*taken/);
});

test("garbage does not count as memory", async () => {
  const body = "for (let i = 0; i < 50; i++) new Float64Array(1e6); return 42;";
  expect((await contained("native", body)).status).toBe("passed");
});

test("threads that pile up are named as the cause", async () => {
  const on = [exerciseOn("compiled", { maxStates: 400 })];
  const body = "for (const gate = new Semaphore(0); ; ) spawn(() => gate.take());";
  const [{ checks }] = (await grade({ compiled: body }, { on })).exercises;
  expect(checks[0].violation).toMatchObject({ kind: "limit", line: 2 });
  expect(checks[0].violation.message).toMatch(/256 threads/);
});
