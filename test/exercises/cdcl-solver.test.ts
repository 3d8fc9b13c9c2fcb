import { answerText, exerciseById, run, runCheck } from "./run";

const known = (name) => answerText("cdcl-solver", name);
const violation = (check, text) => runCheck(`cdcl-solver.${check}`, text).violation;
const solver = (body) => `function solveCdcl(formula, search) {\n${body}\n}`;

function runOn(clients, text) {
  const [{ scenario, options }] = exerciseById("cdcl-solver").checks;
  return run({ source: { text }, scenario: { ...scenario, clients }, options });
}

test("a chronological solver is told how far it could have jumped, with the graph to show it", () => {
  const { message, evidence } = violation("backjumps", known("mistakes/chronological.ts"));
  const [, { type, assignments, conflict, learnt, jump }] = evidence;
  const { from, to } = jump;
  expect(type).toBe("implication-graph");
  expect(from - to).toBeGreaterThan(2);
  expect(message).toContain(`could have jumped back ${from - to} levels, to level ${to}`);
  expect(Number(message.match(/only to level (\d+)/)[1])).toBeGreaterThan(to + 1);

  const levels = new Map();
  for (const { literal, level, reason = [] } of assignments) {
    expect(reason.filter((cause) => cause !== literal && !levels.has(-cause))).toEqual([]);
    levels.set(literal, level);
  }
  expect(conflict.filter((literal) => !levels.has(-literal))).toEqual([]);
  const blamed = learnt.map((literal) => levels.get(-literal)).sort((a, b) => b - a);
  expect([blamed[0], blamed[1] ?? 0]).toEqual([from, to]);
});

test("a failing formula is shrunk to a few clauses", () => {
  const clients = [{ random: 1, inTurn: 1, operations: ["unsatisfiable"], values: { size: [12] } }];
  const { evidence } = runOn(clients, known("mistakes/plain-dpll.ts")).violation;
  const clauses = evidence[0].code
    .split("clauses:")[1]
    .split("adversary")[0]
    .match(/\[[-\d, ]+\]/g);
  // It takes four clauses to be unsatisfiable without unit propagation showing it.
  expect(clauses.length).toBeGreaterThanOrEqual(4);
  expect(clauses.length).toBeLessThanOrEqual(8);
});

test.each([
  ["return undefined;", "The result is undefined"],
  ["return [true];", "holds true, which is not a literal"],
  ["return [0];", "holds 0, which is not a literal"],
  ["return [formula.variables + 1];", "which is not a literal"],
  ["return [1, -1];", "holds both 1 and -1"],
  ["return [1, 1];", "names a variable twice"],
  ["search.decide(new Set());", "The list given to decide() is an object"],
  ["search.learn(['1']);", "The clause given to learn() holds a string"],
  ["try { search.learn([]); } catch {} return null;", "The learnt clause [] does not follow"],
  ["for (;;) search.decide([]);", "more than 104 decisions"],
  ["for (;;) search.learn(formula.clauses[0]);", "keeps learning"],
  [
    "const all = []; for (;;) { const l = search.decide(all); if (l) all.push(l); }",
    "called again",
  ],
])("%s is explained", (body, message) => {
  expect(violation("models", solver(body)).message).toContain(message);
});

test("an exception keeps its line, and names a small formula", () => {
  expect(violation("models", solver("\nreturn formula.clauses[0].literals.length;"))).toMatchObject(
    {
      kind: "exception",
      line: 3,
      evidence: [{ code: expect.stringContaining("{ variables: 1, clauses: [[") }],
    },
  );
});

test("an endless loop is stopped soon, and is shown its formula and its calls", () => {
  const text = solver("search.decide([]);\nfor (;;) try { while (true); } catch {}");
  const { violation, explored } = runCheck("cdcl-solver.models", text);
  expect(violation).toMatchObject({ kind: "limit", line: 3 });
  expect(violation.evidence.map(({ type, title }) => title ?? type)).toEqual([
    "client",
    "The solver's calls",
  ]);
  expect(explored.steps).toBeLessThan(1_000_000);
});

test.each(["first-uip", "no-propagation", "pure-literals", "recursive", "watches-and-restarts"])(
  "the audit accepts %s on formulas that no check uses",
  (name) => {
    const operations = ["satisfiable", "unsatisfiable", "untidy"];
    const clients = [{ random: 40, inTurn: 3, operations, values: { size: [5, 7, 10] } }];
    const verdict = runOn(clients, known(`solutions/${name}.ts`));
    expect(verdict.violation).toBeUndefined();
    expect(verdict.status).toBe("passed");
  },
);
