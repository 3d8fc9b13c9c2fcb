import fc from "fast-check";
import { AnswerFinder, type Answer } from "../../grader/answers/find";
import { withinTimeLimit } from "../../grader/answers/time-limit";
import type { Cell } from "../../grader/submission";

const starter = `import { Mutex } from "racelab";
const LIMIT = 1;
function solve(): number {
  // Your code here.
  return 0;
}`;
const exercise = { id: "solve", entry: "solve", starter };
const MARK = "// @answer solve\n";

function find(cells: (string | Cell)[], live = false) {
  const asCell = (cell) => (typeof cell === "string" ? { type: "code", source: cell } : cell);
  return new AnswerFinder([{ name: "lab.ipynb", cells: cells.map(asCell), live }]).find(exercise);
}

function answer(cells: (string | Cell)[], live = false) {
  const found = find(cells, live);
  expect(found.status).toBe("answered");
  return found as Answer;
}

/** Runs the assembled answer, where `scratch()` and `check()` do not exist. */
function valueOf(cells: (string | Cell)[], live = false) {
  const { source, violation } = answer(cells, live);
  expect(violation).toBeUndefined();
  return new Function(`"use strict";${source.text}\nreturn solve();`)();
}

const returns = (value) => `function solve() { return ${value}; }`;

describe("helpers", () => {
  test.each<[string, string[], unknown]>([
    ["in an earlier cell", ["const a = 1;", "const b = () => a + 1;", returns("b()")], 2],
    ["in a later cell", ["const solve = () => x; const x = y + 1;", "const y = 1"], 2],
    ["as a base class", ["class B extends A {}\n" + returns("new B().n"), "class A { n = 3 }"], 3],
    ["as a shorthand property", ["const n = 4;", returns("({ n }).n")], 4],
    ["as a default argument", ["const n = 5;", "function solve(m = n) { return m; }"], 5],
    ["destructured", ["const { a, b: [c] } = { a: 1, b: [2] };", returns("a + c")], 3],
    ["beside a scratch variable", ["const a = 1, b = scratch();", returns("a")], 1],
    ["declared again after the answer", ["const n = 1;", returns("n"), "const n = 2;"], 1],
    ["declared again in a broken cell", ["const n = 1;", "const n = (;", returns("n")], 1],
    [
      "of one name in two cells",
      ["const n = 1; const get = () => ({ n }).n;", "const n = 10;" + returns("n + get()")],
      11,
    ],
    [
      "that end without semicolons",
      ["const t = []\nscratch();\n[7].forEach((x) => t.push(x))", returns("t[0]")],
      7,
    ],
  ])("%s", (_, cells, expected) => expect(valueOf(cells)).toBe(expected));

  test("a local, a property or a label does not bring the outer name along", () => {
    const body = `function solve(a) { const b = { c: 1 }; d: for (let e of [b.c]) { var f = e; }
      try {} catch (g) { g; } return f; }`;
    const outer = [..."abcdefg"].map((name) => `const ${name} = scratch();`);
    expect(answer([...outer, body]).source.text).toBe(body);
  });

  test("in a live kernel, the helper that ran last counts", () => {
    expect(valueOf(["const n = 1;", returns("n"), "const n = 2;"], true)).toBe(2);
  });

  test("rows keep the lines of their own cells", () => {
    const cell = `${MARK}import { Mutex } from "racelab";\nscratch();\n\n// Why.\nfunction solve() {\r\n  return n; // How.\n}`;
    const { source } = answer(["scratch();\nconst n = 1;", cell]);
    expect(source.text).toBe("const n = 1;\n// Why.\nfunction solve() {\n  return n; // How.\n}");
    expect(source.origins).toEqual([
      { line: 2, place: "cell 1" },
      ...[5, 6, 7, 8].map((line) => ({ line })),
    ]);
  });
});

describe("top-level statements", () => {
  const table = "const t = [];";
  const size = returns("t.length");
  test.each<[string, string[], number]>([
    ["a loop fills a table", [`${table}\nfor (let i = 0; i < 3; i++) t[i] = i;\n${size}`], 3],
    ["in a cell of its own", [table, "t.push(1);", size], 1],
    ["after the answer", [table, size, "t.push(1);"], 1],
    ["through a function", [`${table} function init() { t.push(1); } init();`, size], 1],
    ["through a parameter", [`${table} const fill = (a) => a.push(1); fill(t);`, size], 1],
    [
      "through a loop variable",
      ["const t = [[]]; for (const r of t) r.push(1);", returns("t[0].length")],
      1,
    ],
    ["a late assignment", ["let t; t = [1, 2];", size], 2],
    ["Object.assign", ["const t = {}; Object.assign(t, { length: 4 });", size], 4],
    ["with helpers of its own", ["const n = 2;", `${table} t.length = n;`, size], 2],
    ["a property of the answer", [`${returns("solve.n")}\nsolve.n = 6;`], 6],
  ])("set up a helper: %s", (_, cells, expected) => expect(valueOf(cells)).toBe(expected));

  test.each<[string, string[]]>([
    ["a check", [`${table}\n${size}\nawait check("solve");`]],
    ["a print", [`${table} console.log(t.push(1));`, size]],
    ["a read", [`${table} scratch(t.length); t.forEach(scratch);`, size]],
    ["a run of the answer", [`${table}\n${size}\nt.push(solve());`]],
    ["a change after a check", [table, size, "await check();", "t.push(1);"]],
    ["a change beside an experiment", [table, size, "t.push(1); solve();"]],
    ["threads", [`${table} function main() { spawn(() => t.push(1)); } main();`, size]],
    ["an endless loop", [`while (true) {}\n${table}\n${size}`]],
  ])("are left out: %s", (_, cells) => {
    expect(answer(cells).source.text).toBe(`${table}\n${size}`);
  });
});

describe("imports", () => {
  const text = (...cells: string[]) => answer(cells).source.text;
  test("aliases and namespaces come along, and what is unused does not", () => {
    const imports = `import { check, Mutex as M } from "racelab"; import * as rl from "racelab";
      import * as tslab from "tslab"; import { Stats } from "fs";`;
    const body = "function solve(s: Stats) { return [new M(), rl.sleep]; }";
    expect(text(imports, body)).toBe(
      `import { Mutex as M } from "racelab";\nimport * as rl from "racelab";\n${body}`,
    );
  });

  test("a deleted import cell changes nothing", () => {
    const body = returns("new Mutex()");
    expect(text('import { Mutex } from "racelab";', body)).toBe(text(body));
  });

  test("another module that is used is kept, for the checker to refuse", () => {
    expect(text('import fs from "fs";', returns("fs"))).toContain('import fs from "fs";');
  });
});

describe("syntax errors", () => {
  test.each<[string, string, number]>([
    ["a missing operand", "function solve() {\n  return 1 +;\n}", 2],
    ["a missing brace", "function solve() {\n  if (1) {\n  return 1;\n}\n\nclass Other {}", 4],
    ["a brace too many", "function solve() {\n  f(); }\n  g();\n}\n", 4],
    ["a brace too many in a class", "class solve {\n  a() {} }\n  b(): void {}\n}", 3],
    ["an open string", 'function solve() {\n  return "a;\n}', 2],
    ["a misspelt keyword", `${MARK}functon solve() {\n}`, 2],
    ["code without indentation", "function solve() {\nconst a = 1;\nconst b = ;\n}", 3],
    ["a helper in the same cell", `function f() { return ) }\n${returns("f()")}`, 1],
  ])("in the answer, at its line: %s", (_, cell, line) => {
    const { violation, source } = answer(["const unrelated = 1;", cell]);
    expect(violation).toMatchObject({ kind: "compile", line });
    expect(source.text.split("\n")[violation.row - 1]).toBe(cell.split("\n")[line - 1]);
  });

  test("in a helper's cell, naming that cell", () => {
    const { violation } = answer(["\nfunction f() { return ) }", returns("f()")]);
    expect(violation).toMatchObject({ line: 2, message: expect.stringContaining("cell 1") });
  });

  const good = "const n = 7;\nfunction solve() {\n  return n;\n}\n";
  test.each([
    "class Other {\n  a() {\n    if (x {\n}\n",
    "class Other {\n  a() {\n}\n",
    "class Other {\n  a() {} }\n  b(): void {}\n}\n",
    "function other() {\n  return `open;\n}\n",
    "function other() {\n  /* open\n}\n",
    "function other(a: {\n",
    "const other = [1, 2\n",
    "const other =\n",
    "console.log(1\n",
    "this is not code\n",
    "%%time\n",
    "(".repeat(20_000) + "\n",
  ])("elsewhere cost nothing: %#", (broken) => {
    expect(valueOf([broken, good, broken])).toBe(7);
    if (broken.length > 1000) return;
    expect(valueOf([broken + good])).toBe(7);
    expect(valueOf([good + broken])).toBe(7);
  });

  test("no damage to another answer in the file touches this one", () => {
    const other =
      "class Other {\n  n = [1];\n  a(b: number) {\n    if (b) { f(`${b}`, 'c'); }\n  }\n}\n";
    const position = fc.nat(other.length - 2);
    const insert = fc.constantFrom("", ..."{}()[]`'\"<,", "/*");
    fc.assert(
      fc.property(position, fc.nat(1), insert, fc.boolean(), (at, cut, text, first) => {
        const damaged = `// @answer other\n${other.slice(0, at)}${text}${other.slice(at + cut)}`;
        expect(valueOf([first ? damaged + MARK + good : MARK + good + damaged])).toBe(7);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test("any text is read without a crash", () => {
    const words = fc.constantFrom(..."{}()[];=`\n \n", "solve", "class ", "const ", "/*", MARK);
    fc.assert(
      fc.property(fc.array(words, { size: "medium" }), (parts) => {
        expect(["answered", "untouched", "absent"]).toContain(find([parts.join("")]).status);
      }),
      { seed: 1, numRuns: 400 },
    );
  });
});

test("a search that does not end is stopped", () => {
  const endless = () => {
    for (;;) find([returns(1)]);
  };
  expect(() => withinTimeLimit(endless, 50)).toThrow("took more than");
  expect(valueOf(["const f = (a) => a;", returns("f(2)")])).toBe(2);
});

describe("which answer counts", () => {
  test("a starter is untouched, whatever its layout and comments", () => {
    expect(find([MARK + starter]).status).toBe("untouched");
    expect(find(["export function solve(): number { return 0 } // To do."]).status).toBe(
      "untouched",
    );
    expect(find([MARK]).status).toBe("untouched");
    expect(find(["solve();"]).status).toBe("absent");
  });

  test("a starter never wins over a real answer", () => {
    expect(valueOf([MARK + starter, returns(1), MARK + starter])).toBe(1);
    expect(valueOf([`${returns(1)}\n${starter}`])).toBe(1);
  });

  test("the last real answer wins, and the result says so", () => {
    expect(valueOf([returns(1), returns(2)])).toBe(2);
    expect(answer([returns(1), returns(2)]).notes[0]).toMatch(/cell 2 .* not the one in cell 1/);
    expect(answer([returns(1), returns(1)]).notes).toEqual([]);
  });

  test("a marker or metadata wins over a later experiment", () => {
    const metadata = { racelab: { answer: "solve" } };
    expect(valueOf([MARK + returns(1), returns(2)])).toBe(1);
    expect(valueOf([{ type: "code", source: returns(1), metadata }, returns(2)])).toBe(1);
  });

  test("a cell turned to Markdown counts, but an example in a lesson does not", () => {
    expect(valueOf([{ type: "markdown", source: MARK + returns(1) }])).toBe(1);
    expect(valueOf([{ type: "raw", source: returns(1) }])).toBe(1);
    const lesson = "Like so:\n```ts\n" + returns(1) + "\n```";
    expect(find([{ type: "markdown", source: lesson }]).status).toBe("absent");
  });

  test("a renamed entry is said to be so", () => {
    const { violation } = answer([MARK + "function mySolve() { return 1; }"]);
    expect(violation).toMatchObject({ line: 2, message: expect.stringContaining("`solve`") });
  });
});
