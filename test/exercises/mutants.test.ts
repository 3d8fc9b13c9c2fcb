import { mutantsOf } from "../../exercises/mutants";

const mutants = (body, sequential = false) => mutantsOf(`function f() {\n${body}\n}`, sequential);
const names = (...args) => mutants(...args).map(({ name }) => name);

test.each([
  ["if (a) m.unlock(); else b();", "f: drop `m.unlock()`", "if (a) ; else b();"],
  ["irqUnlock(key);", "f: drop `irqUnlock(key)`", ";"],
  ["c.broadcast();", "f: broadcast to signal on `c`", "c.signal();"],
  ["return a < b;", "f: < to <= in `a < b`", "return a <= b;"],
  ["return a - 1;", "f: 1 to 0 in `a - 1`", "return a - 0;"],
  ["return a === 0;", "f: 0 to 1 in `a === 0`", "return a === 1;"],
  ["a()\nb()", "f: swap `a()` and `b()`", "b();\na();"],
])("mutates %j", (body, name, changed) => {
  expect(mutants(body)).toEqual([{ name, line: 2, text: `function f() {\n${changed}\n}` }]);
});

test("a while that becomes an if runs once, even with a continue in it", () => {
  const [{ text }] = mutants("while (left.pop()) continue;");
  const left = [1, 2, 3];
  new Function("left", `${text}; f();`)(left);
  expect(left).toEqual([1, 2]);
});

test("leaves out swaps that cannot run or cannot matter, and types", () => {
  expect(names("let seen = false; const x = g(); h(x); return x as 1;")).toEqual([]);
  expect(names("flag = true; turn = other;", true)).toEqual([]);
  expect(names("flag = true; turn = other;", false)).toHaveLength(1);
  expect(names("a = b; b = c;", true)).toHaveLength(1);
});

test("names are unique, and outlive comments, layout and edits elsewhere", () => {
  const before = names("if (x) m.unlock(); else m.unlock();\nreturn g(a, b) < c;");
  expect(before.slice(0, 2)).toEqual(["f: drop `m.unlock()`", "f: drop `m.unlock()` #2"]);
  const edited = `function e() { m.unlock(); }
    function f() {
      if (x) m
        .unlock(); // why
      else m.unlock();
      return g(
        a, /* the first */
        b,
      ) < c;
    }`;
  expect(
    mutantsOf(edited, false)
      .slice(1)
      .map(({ name }) => name),
  ).toEqual(before);
});
