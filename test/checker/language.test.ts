import { parseJavaScript } from "../../checker/compile/parse";
import { ASYNC_GLOBALS, globals } from "../../checker/runtime/globals";
import { library } from "../../checker/runtime/library";
import { ASYNC_CASES, CASES, NEWER_ASYNC_CASES, NEWER_CASES } from "./language-cases";
import { explore, resultInChecker, resultInNode, resultWithUndoing } from "./support";

describe("ordinary TypeScript behaves as in Node", () => {
  test.each(Object.entries(CASES))("%s", async (_name, body) => {
    const expected = await resultInNode(body);
    expect(resultInChecker(body)).toBe(expected);
    expect(resultWithUndoing(body)).toBe(expected);
    expect(resultInChecker(body, false, { sequential: true })).toBe(expected);
  });

  test.each(Object.entries(ASYNC_CASES))("%s", async (_name, body) => {
    const expected = await resultInNode(body, true);
    expect(resultInChecker(body, true)).toBe(expected);
    expect(resultWithUndoing(body, true)).toBe(expected);
  });
});

describe("the newer built-ins are there on every Node", () => {
  test.each(Object.entries(NEWER_CASES))("%s", (_name, [body, expected]) => {
    expect(resultInChecker(body)).toBe(expected);
    expect(resultWithUndoing(body)).toBe(expected);
    expect(resultInChecker(body, false, { sequential: true })).toBe(expected);
  });

  test.each(Object.entries(NEWER_ASYNC_CASES))("%s", (_name, [body, expected]) => {
    expect(resultInChecker(body, true)).toBe(expected);
    expect(resultWithUndoing(body, true)).toBe(expected);
  });
});

const onLine3 = (code) => `function main() {\n\n${code}\n}`;
const BOTH = [{}, { sequential: true }];

describe("what is wrong or forbidden fails at its line", () => {
  test.each([
    ["let x = ;", /Syntax error/],
    ["let a; let a;", /already been declared/],
    ["mutx.lock();", /`mutx` is not defined/],
    ["new AbortControler();", /is not defined/],
    ["eval('1');", /ordinary function/],
    ["new Function('return 1');", /ordinary function/],
    ["process.exit(0);", /no access/],
    ["import('fs');", /import \{/],
    ['} import fs from "fs"; { fs;', /Only "racelab"/],
    ['} import { Mutx } from "racelab"; { Mutx;', /no `Mutx`/],
  ])("%s", (code, advice) => {
    for (const options of BOTH) {
      const { status, violation } = explore(onLine3(code), options);
      expect([status, violation.kind, violation.line]).toEqual(["failed", "compile", 3]);
      expect(violation.message).toMatch(advice);
    }
  });

  test.each([
    ["(() => 0).constructor('return 1');", /ordinary function/],
    ["Math = 1;", /built in/],
  ])("%s", (code, advice) => {
    const { status, violation } = explore(onLine3(code));
    expect([status, violation.kind, violation.line]).toEqual(["failed", "compile", 3]);
    expect(violation.message).toMatch(advice);
  });
});

describe("what is valid and not supported is named, and is no failure", () => {
  function expectUnsupported(code, feature, options) {
    const { status, violation } = explore(onLine3(code), options);
    expect([status, violation.line]).toEqual(["inconclusive", 3]);
    expect(violation.unsupported).toContain(feature);
    expect(violation.message).toContain(`${violation.unsupported} is not supported. `);
  }

  test.each([
    ["new Proxy({}, {});", "Proxy"],
    ["Atomics.add(new Int32Array(1), 0, 1);", "Atomics"],
    ["require('racelab');", "require"],
    ["performance.mark('a');", "mark"],
    ["new TextEncoder();", "TextEncoder"],
    ["process.nextTick(() => 0);", "process.nextTick"],
    ["using lock = null;", "using"],
    ["class A { @main m() {} }", "decorator"],
    ["class A { accessor x = 1; }", "accessor"],
    ["/(?i:a)/;", "regular expression"],
    ["} namespace N { export const x = 1; } {", "namespace"],
    ["} await 1; {", "await"],
    ["} for await (const x of []) {", "await"],
    ["try { Math.sumPrecise([]); } catch {}", "sumPrecise"],
    ["new ArrayBuffer(1).transfer();", "transfer"],
  ])("%s", (code, feature) => BOTH.forEach((options) => expectUnsupported(code, feature, options)));

  test.each([
    ["({}).__proto__;", "__proto__"],
    ["new Date(2020, 1);", "time zone"],
    ["setInterval(() => 0).unref();", "unref"],
    ["(1).toLocaleString();", "toLocaleString"],
    ["Reflect.set({}, 'a', 1);", "set"],
    ["new ArrayBuffer(1, { maxByteLength: 2 });", "resizable"],
    ["Object.defineProperty([], 0, { value: 1 });", "attributes"],
    ["[1].push.call({ toString: [].pop });", "toString"],
    ["`${{ toString() { new Mutex().lock(); return ''; } }}`;", "kernel call"],
  ])("in a concurrent check: %s", (code, feature) => expectUnsupported(code, feature, {}));

  test.each([
    ["async function* g() {}", "async"],
    ["Promise.resolve();", "Promise"],
    ["Array.fromAsync([]);", "fromAsync"],
    ["try { AbortSignal.timeout(1); } catch {}", "timeout"],
  ])("in a sequential check: %s", (code, feature) =>
    expectUnsupported(code, feature, { sequential: true }),
  );
});

describe("the newer built-ins under threads", () => {
  const verdictOn = (setUp, first, second, after = "") =>
    explore(`function main() { ${setUp}
      const threads = [spawn(() => { ${first} }), spawn(() => { ${second} })];
      for (const thread of threads) thread.join(); ${after} }`);
  const WORDS = "const words = new Uint32Array(2);";

  test.each([
    ["new DataView(words.buffer).getUint8(2);", "data-race"],
    ["new Uint8Array(words.buffer)[3] = 1;", "data-race"],
    ["new DataView(words.buffer).setUint16(3, 1);", "data-race"],
    ["new DataView(words.buffer).setUint16(4, 1);", undefined],
  ])("views race where their bytes overlap: %s", (code, kind) => {
    expect(verdictOn(WORDS, "words[0] = 1;", code).violation?.kind).toBe(kind);
  });

  test("a set operation races with a change of either set", () => {
    const sets = "const a = new Set([1]), b = new Set([2]);";
    for (const change of ["a.add(3);", "b.add(3);"])
      expect(verdictOn(sets, "a.union(b);", change).violation.kind).toBe("data-race");
  });

  test("a signal is aborted once, with no lock, and in either order", () => {
    const setUp = `const c = new AbortController(), calls = new Atomic(0);
      c.signal.onabort = () => calls.set(calls.get() + 1);`;
    const after = (check) => verdictOn(setUp, "c.abort(1);", "c.abort(2);", `assert(${check});`);
    expect(after("calls.get() === 1")).toMatchObject({ status: "passed", coverage: "exhaustive" });
    for (const reason of [1, 2])
      expect(after(`c.signal.reason === ${reason}`).status).toBe("failed");
  });

  test("a signal can change between two reads", () => {
    const reads = "const { signal } = c; assert(signal.aborted === signal.aborted);";
    expect(verdictOn("const c = new AbortController();", "c.abort();", reads).violation.kind).toBe(
      "assertion",
    );
  });

  test.each([
    ["Object(choose(2))", "value.valueOf() === 0"],
    ["new DataView(new ArrayBuffer(2), choose(2))", "value.byteOffset === 0"],
    ["AbortSignal.abort(choose(2))", "value.reason === 0"],
  ])("the inside of %s is part of the state", (made, test) => {
    const verdict = verdictOn(
      `const value = ${made};`,
      "yieldNow();",
      "yieldNow();",
      `assert(${test});`,
    );
    expect(verdict.violation.kind).toBe("assertion");
  });
});

test("what a listener throws cannot be caught by whoever aborts", () => {
  const code = `const c = new AbortController(); c.signal.onabort = () => { throw new Error("lost"); };
    try { c.abort(); } catch {}`;
  for (const options of BOTH)
    expect(explore(onLine3(code), options).violation.message).toMatch(/Uncaught Error: lost/);
});

test.each([
  "Array.fromAsync([1]).then(() => assert(false));",
  "AbortSignal.timeout(1).onabort = () => assert(false);",
])("a built-in starts the event loop by itself: %s", (code) => {
  expect(explore(onLine3(code)).violation.kind).toBe("assertion");
});

test("a Map of an endless iterator reaches a limit", () => {
  const code = "new Map((function* () { for (let i = 0; ; i++) yield [i, i]; })());";
  expect(explore(onLine3(code), { maxSteps: 5000, maxStates: 400 }).violation.kind).toBe("limit");
});

test("the library names nothing that it cannot reach", () => {
  const { standard, primitives } = globals();
  const known = new Set([
    ...Object.keys({ ...standard, ...primitives, ...library }),
    ...ASYNC_GLOBALS,
  ]);
  const named = Object.values(library).flatMap((code) => parseJavaScript(`(${code})`).top.through);
  expect(named.map(({ identifier }) => identifier.name).filter((name) => !known.has(name))).toEqual(
    [],
  );
});

test("a built-in cannot be patched", () => {
  const { violation } = explore("function main() { Array.prototype.push = () => 0; }");
  expect(violation).toMatchObject({ kind: "exception" });
  expect([].push(1)).toBe(1);
});

test("names are imported in every usual way, or not at all", () => {
  const program = `import { Mutex as Lock, type Thread } from "racelab"; import * as lab from "racelab";
    export default function main() { new Lock().lock(); lab.yieldNow(); assert(lab.Mutex === Lock); }
    main();`;
  expect(explore(program).status).toBe("passed");
});
