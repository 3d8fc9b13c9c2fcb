import { runJob } from "../../checker";
import { Steering } from "../../checker/clients/steering";
import { parseTypeScript, textOf } from "../../checker/compile/parse";
import { runConcurrent } from "../../checker/concurrent";
import { statementsOf } from "../../checker/reach/statements";
import { host } from "./support";

function jobFor(text, calls, options = {}) {
  const files = { s: `export function run(f) { ${calls} }` };
  const scenario = { id: "a.b", entry: "f", files, file: "s", run: "run", args: [] };
  return { source: { text }, scenario, options };
}

function textsOf(text) {
  const module = parseTypeScript(text);
  return [...statementsOf(module).keys()].map((node) => textOf(module, node));
}

function marksAfter(text, ...clients) {
  const reached = new Uint8Array(textsOf(text).length);
  for (const calls of clients) runConcurrent(jobFor(text, calls), { ...host, reached });
  return reached;
}

describe.each([{}, { sequential: true }])("with %j", (options) => {
  test.each([
    ["if (n) return 1; else return 2;", ["return 2;"]],
    ["if (!n) n++\n else n--\n return n", ["n++"]],
    ["return n ? (n > 5 ? 1 : 2) : 3;", ["1", "3"]],
    ["const a = () => ({ n }), b = () => n + 1; a();", ["n + 1"]],
    ["const a = () => () => n ? 4 : 5; a()();", ["5"]],
    ["while (n < 0) n++; do n--; while (n > 0); for (const x of []) x;", ["n++;", "x;"]],
    ["if (n) out: for (;;) { for (;;) { if (n--) continue out; break out; } } ", []],
    [
      "switch (n) { case 0: n = 7; case 1: const k = 2; n = k; break; default: n = 9 }",
      ["n = 7;", "n = 9"],
    ],
    ["try { n++; } catch { n = 0; } finally { n--; }", ["n = 0;"]],
    ["class A { static { const k = n; n = k; } m() { return 0; } }", ["return 0;"]],
    ["return g(); function g() { return 1; } n++;", ["n++;"]],
    ["function* g() { yield 1; yield 2; } g().next();", ["yield 2;"]],
  ])("%s", (body, expected) => {
    const text = `function f(n: number) { ${body} }`;
    const { status, unreached } = runJob(jobFor(text, "f(1);", options), host);
    const all = runJob(jobFor(text, "", options), host).unreached;
    const texts = textsOf(text);
    expect(status).toBe("passed");
    expect(all).toHaveLength(texts.length);
    const indexOf = ({ row, nth }) => all.findIndex((it) => it.row === row && it.nth === nth);
    expect(unreached.map((place) => texts[indexOf(place)])).toEqual(expected);
  });
});

test("marks add up over schedules and searches", () => {
  const text = `function f(flag) { if (flag.get()) return "late"; return "early"; }`;
  const race = "const a = new Atomic(0); const t = spawn(() => a.set(1)); f(a); t.join();";
  expect([...marksAfter(text, "f(new Atomic(0));")]).toEqual([1, 0, 1]);
  expect([...marksAfter(text, "f(new Atomic(0));", "f(new Atomic(1));")]).toEqual([1, 1, 1]);
  expect([...marksAfter(text, race)]).toEqual([1, 1, 1]);
});

test.each([
  [1, 1],
  [2, 0],
])("on %d CPUs, a step that is only probed marks nothing", (cpus, unreached) => {
  // With one CPU the thread cannot look while the handler has the flag up.
  const text = `function f(flag) { if (flag.get()) return "up"; }`;
  const calls = `const flag = new Atomic(0);
    interrupt(() => { flag.set(1); flag.set(0); }, { times: 1 });
    f(flag);`;
  expect(runJob(jobFor(text, calls, { cpus }), host).unreached).toHaveLength(unreached);
});

test("the source suggests numbers and texts", () => {
  const { numbers, texts } = new Steering(`
    import { Mutex } from "racelab";
    const BITS = 10, MINUTE = 60 * 1000;
    function f(x: number, m = new Mutex()) {
      if (x === -7 || x >> BITS) return "short";
      return x > MINUTE + 3 ? \`plain\` : "${"long ".repeat(10)}" + 1 / 0;
    }`);
  expect(numbers).toEqual([-7, 0, 1, 3, 7, 10, 60, 1000, 1024, 60000, 60003]);
  expect(texts).toEqual(["short", "plain"]);
});

test("a target is outermost, and has the values of the tests that guard it", () => {
  const text = `const MOST = 1 << 8;
    class Box { limit = 40; isFull(n) { return n > this.limit; } }
    function f(n, key) {
      let other = 99;
      if (n === MOST) { other++; if (n === 77) other--; }
      if (new Box().isFull(n)) other = 5;
      switch (key) { case "a": case "b": other = 6; }
      if (n < 12) return;
      other = 7;
      other = 8;
    }`;
  const texts = textsOf(text);
  const targets = new Steering(text).targets(marksAfter(text, "f(2, 'c');"));
  expect(targets.map((it) => [texts[it.index], it.numbers, it.texts])).toEqual([
    ["other++;", [1, 8, 256], []],
    ["other = 5;", [40], []],
    ["other = 6;", [], ["b", "a"]],
    ["other = 7;", [12], []],
  ]);
});
