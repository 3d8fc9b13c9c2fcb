import { ASYNC_CASES, CASES } from "./language-cases";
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

describe("what is not supported is refused at its line", () => {
  test.each([
    ["let x = ;", /Syntax error/],
    ["let a; let a;", /already been declared/],
    ["mutx.lock();", /`mutx` is not defined/],
    ["eval('1');", /ordinary function/],
    ["new Proxy({}, {});", /accessors/],
    ["Atomics.add(new Int32Array(1), 0, 1);", /racelab's `Atomic`/],
    ["process.exit(0);", /no access/],
    ["import('fs');", /import \{/],
    ["async function* g() {}", /async function with a callback/],
    ["async () => { for await (const x of []) {} };", /`await` inside the loop/],
    ["class A { [1 + 1] = 2; }", /in the constructor/],
    ["(() => 0).constructor('return 1');", /not supported/],
    ["({}).__proto__;", /Use a class/],
    ["new Date(2020, 1);", /time zone/],
    ["(1).toLocaleString();", /not supported/],
    ["[1].push.call({ toString: [].pop });", /arrow function/],
    ["`${{ toString() { new Mutex().lock(); return ''; } }}`;", /Call it yourself/],
    ["new Number(1);", /Leave out `new`/],
    ["Math = 1;", /built in/],
  ])("%s", (code, advice) => {
    const { violation } = explore(`function main() {\n\n${code}\n}`);
    expect(violation).toMatchObject({ kind: "compile", line: 3 });
    expect(violation.message).toMatch(advice);
  });

  test.each([
    ['import fs from "fs"; fs;', /Only "racelab"/],
    ['import { Mutx } from "racelab"; Mutx;', /no `Mutx`/],
    ["namespace N { export const x = 1; }", /top level/],
    ["await 1;", /inside an `async` function/],
  ])("%s", (code, advice) => {
    const { violation } = explore(`function main() {}\n${code}`);
    expect(violation).toMatchObject({ kind: "compile", line: 2 });
    expect(violation.message).toMatch(advice);
  });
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
