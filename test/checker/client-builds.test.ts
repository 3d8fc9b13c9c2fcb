import { replayJob, runJob } from "../../checker";

const host = { evaluate: (code) => (0, eval)(`"use strict";${code}`) };

function jobOf(rules, text, clients, options = {}) {
  const files = { rules };
  const scenario = { id: "x.y", entry: "X", files, file: "rules", run: "rules", args: [], clients };
  return { source: { text }, scenario, options };
}

describe("a setup's build", () => {
  const rules = `export const rules = {
    name: "x",
    setup: { size: { plain: [2, 3], whole: { from: 1, to: 100 } } },
    build: ({ size }) => ({ constants: { SIZE: size }, mustNotBuild: size % 2 === 1 }),
    operations: { size: { model: (_, { size }) => ({ returns: size }) } },
  };`;
  const job = (condition, size = "SIZE") =>
    jobOf(
      rules,
      `const SIZE = 2;\nbuildAssert(${condition});\nclass X { size() { return ${size}; } }`,
      [{ inTurn: 1, awkward: true }],
    );

  test("passes an answer that builds just when it should", () => {
    expect(runJob(job("SIZE % 2 === 0"), host).status).toBe("passed");
  });

  test.each([
    ["SIZE % 2 === 0 || SIZE === 77", "The code builds with SIZE = 77."],
    ["SIZE % 2 === 0 && SIZE !== 54", "The code should build with SIZE = 54."],
  ])("tries the numbers in %s", (condition, message) => {
    expect(runJob(job(condition), host).violation.message).toContain(message);
  });

  test("is the same in a replay", () => {
    const wrong = job("SIZE % 2 === 0", "2");
    const { message, replay } = runJob(wrong, host).violation;
    expect(replayJob(wrong, replay, host).violation.message).toBe(message);
  });
});

test("a client is shown with its sections, its CPUs and its ending, and fails as a program", () => {
  const rules = `export const rules = {
    name: "table",
    setup: { entry: { plain: [1, 2] } },
    link({ entry }) { const table = new Section(); table.define("a", entry); return table; },
    linkCode: (name, { entry }) => "const table = new Section(); table.define('a', " + entry + ");",
    make: (X, { entry }, name, table) => ({ x: new X(), table, entry }),
    code: (name, { entry }) => "const x = new X(), entry = " + entry + ";",
    operations: { load: { run: ({ x, table }) => x.load(table), code: () => "x.load(table)" } },
    atEnd: ({ x, entry }) => assert(!x.loaded || x.first === entry),
    endCode: () => "assert(x.first === entry);",
  };`;
  const answer = "class X { load(table) { this.loaded = true; this.first = table.get(0) % 2; } }";
  const { violation } = runJob(jobOf(rules, answer, [{ scripts: [["load"]] }], { cpus: 1 }), host);
  const { code } = violation.evidence[0];
  expect(code).toContain("configure({ cpus: 1 });");
  expect(code).toContain("entry = 2");
  const program = { source: { text: `${answer}\n${code}` }, options: {} };
  expect(runJob(program, host).violation.kind).toBe("assertion");
});
