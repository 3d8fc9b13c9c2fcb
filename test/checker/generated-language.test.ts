import fc from "fast-check";
import { resultInChecker, resultInNode, resultWithUndoing } from "./support";

/** Fills each `%` of one of the templates from the arbitrary that its letter names. */
function templates(parts, ...texts) {
  return fc.oneof(
    ...texts.map((text) => {
      const holes = [...text.matchAll(/%([a-z])/g)].map(([, letter]) => parts[letter]);
      return fc.tuple(...holes).map((fillings) => {
        const left = [...fillings];
        return text.replace(/%[a-z]/g, () => left.shift());
      });
    }),
  );
}

// `b` is captured by a closure and `a` is not, so they are stored in different ways.
const SETUP = `let a: any = 1, b: any = 2; const peek = () => b;
  const list: any[] = [1, 2, 3], record: any = { p: 1, q: { p: 2 } }, map = new Map<any, any>([[1, 2]]);
  class Cell { #v: any = 0; static made: any = 0; get v() { log("get"); return this.#v; } set v(x) { log("set"); this.#v = x; } }
  const cell = new (class extends Cell { twice() { return super.v + this.v; } })();
  function* count(n: any): any { try { for (let i = 0; i < 2; i++) log(yield n + i); } finally { log("done"); } }`;

const place = fc.constantFrom(
  "a",
  "b",
  "list[0]",
  "list[a & 3]",
  "record.p",
  "record.q.p",
  "record[b & 1]",
  "cell.v",
  "Cell.made",
);
const atom = fc.oneof(
  place,
  fc.constantFrom(
    "0",
    "1",
    "2",
    "(-1.5)",
    '"s"',
    '""',
    "null",
    "undefined",
    "true",
    "peek()",
    "list.length",
    "map.size",
  ),
);
const operator = fc.constantFrom(..."+ - * % < <= == === !== & << && || ,".split(" "));
const assigning = fc.constantFrom(..."= += -= |= &&= ||= ??=".split(" "));

function expressions(depth) {
  if (depth === 0) return atom;
  const parts = { e: expressions(depth - 1), p: place, o: operator, a: assigning };
  return fc.oneof(
    atom,
    templates(
      parts,
      "(%e %o %e)",
      "(%e %o %e)",
      "(%p %a %e)",
      "(%p %a %e)",
      "(%p++)",
      "(--%p)",
      "(!%e)",
      "(typeof %e)",
      "(%e ? %e : %e)",
      "(%e ?? %e)",
      "log(%e)",
      "`${%e}-${%e}`",
      "((x: any, y = %e) => x + y)(%e)",
      "[%e, ...list, %e].length",
      "({ k: %e, ...record }).k",
      "(%e as any)?.length",
      "list.push(%e)",
      "list.shift()",
      "list.map((x) => x + %e).join()",
      "list.some((x) => x === %e)",
      "map.set(%e, %e).size",
      "map.get(%e)",
      "map.delete(%e)",
      "([%p, %p = %e] = [%e, %e])[0]",
      "({ p: %p } = { p: %e }).p",
      "cell.twice()",
      "[...count(%e)].join()",
      "(delete record[%e])",
    ),
  );
}

function statements(depth, inLoop) {
  const e = expressions(2);
  const jumps = [
    "if (%e) return %e;",
    "if (%e) throw %e;",
    ...(inLoop ? ["if (%e) break;", "if (%e) continue;", "if (%e) continue outer;"] : []),
  ];
  const simple = templates({ e }, "%e;", "log(%e);", "log(%e);", ...jumps);
  if (depth === 0) return simple;
  const block = (loop) =>
    fc
      .array(statements(depth - 1, loop), { minLength: 1, maxLength: 2 })
      .map((all) => all.join(" "));
  const compound = templates(
    {
      e,
      s: block(inLoop),
      l: block(true),
      f: block(false).map((body) => `outer: for (const _ of [0]) { ${body} }`),
    },
    "if (%e) { %s } else { %s }",
    "for (let i = 0; i < 2; i++) { const f = () => i; %l log(f()); }",
    "for (const item of count(%e)) { log(item); %l }",
    "{ let n = 0; for (const [key] of map) { if (n++ > 3) break; log(key); %l } }",
    "{ let n = 0; do { %l } while (++n < 2); }",
    "try { %s } catch (error) { log(error instanceof Error ? error.name : error); %s }",
    "try { %s } finally { %s }",
    "switch (%e) { case 1: %s case %e: %s break; default: %s }",
    "{ const inner = %e; { let b: any = inner; %s } }",
    "log((() => { %f })());",
  );
  return fc.oneof(simple, compound, compound);
}

const bodies = fc
  .array(statements(2, true), { minLength: 1, maxLength: 4 })
  // A label inside a function may shadow one outside it.
  .map(
    (all) =>
      `${SETUP}\nouter: for (let pass = 0; pass < 2; pass++) {\n${all.join("\n")}\n}\nreturn [a, b, list, record, [...map], cell.v];`,
  );

test("generated programs give the same result compiled as in Node", async () => {
  await fc.assert(
    fc.asyncProperty(bodies, fc.nat(3), async (body, other) => {
      const expected = await resultInNode(body);
      expect(resultInChecker(body)).toBe(expected);
      if (other === 0) expect(resultWithUndoing(body)).toBe(expected);
      if (other === 1) expect(resultInChecker(body, false, { sequential: true })).toBe(expected);
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: 150 * Number(process.env.RUNS ?? 1) },
  );
});
