import type { Given, Rules } from "racelab/checks";
import { linesFor, SLOW_CODE, valueCode } from "../common/executor-code";
import { ODD_OBJECTS } from "../common/odd-values";
import { past } from "../common/thresholds";
import { FRESH, Ledger, type Plan, QUICK } from "./ledger";

const MOST_KEYS = 70_000;

/** Keys that a plain object, a conversion, a prefix or a common hash would confuse. */
const AWKWARD_KEYS = [
  ["", " "],
  ["constructor", "toString"],
  ["__proto__", "hasOwnProperty"],
  ["a", "A"],
  ["a", "a "],
  ["a", "ab"],
  ["ab", "a"],
  ["a,b", "a"],
  ["1", "01"],
  ["0", ""],
  ["undefined", "null"],
  ["ab", "ba"],
  ["Aa", "BB"],
  ["Ab", "BA"],
  ["\u00e9", "e\u0301"],
];

/** Keys that differ only in the middle, further from either end than the answer may look. */
function longKeys(numbers: number[]): string[] {
  const padding = "x".repeat(past(numbers, 300, 5000));
  return [`${padding}1${padding}`, `${padding}2${padding}`];
}

/** Only the first key's computation asks for the second, so there is never a circle. */
const COMPUTES = ["returns", "throws", "is slow", "is slow, then throws", "gets the other key"];

function planOf({ which, compute, result }: Given, keys: string[]): Plan {
  const needs = compute === "gets the other key" && which === 0 ? [keys[1]] : [];
  return { slow: compute.startsWith("is slow"), throws: compute.endsWith("throws"), result, needs };
}

function keysUpTo(count: number): string[] {
  return Array.from({ length: count }, (_, at) => `key ${at}`);
}

export const rules: Rules<{ ledger: Ledger; keys: string[] }> = {
  name: "cache",
  setup: {
    keys: { plain: [["a", "b"]], awkward: ({ numbers }) => [...AWKWARD_KEYS, longKeys(numbers)] },
  },
  make: (Cache, { keys }, name) => ({ ledger: new Ledger(Cache, name), keys }),
  code: (name) =>
    linesFor(name, [
      ...SLOW_CODE,
      "const [plans#, keys#] = [new Atomic(new Map<string, () => unknown>()), new Atomic(0)];",
      "const computed#: Record<string, { value?: unknown } | undefined> = Object.create(null);",
      "const cache# = new SharedCache<unknown>((key) => {",
      '  assert(!computed#[key], "computed only once");',
      "  const entry = (computed#[key] = {} as { value?: unknown });",
      "  try { return (entry.value = plans#.get().get(key)?.()); } catch (error) { computed#[key] = undefined; throw error; }",
      "});",
      "const get# = (key: string, plan?: () => unknown) => {",
      "  for (let old; plan && !plans#.compareAndSet((old = plans#.get()), new Map(old).set(key, plan)); );",
      '  try { console.log(key, "gives", cache#.get(key)); } catch (error) { console.log(key, "throws", error); }',
      "};",
    ]),
  operations: {
    get: {
      values: {
        which: { plain: [0, 1] },
        compute: { plain: COMPUTES },
        result: { plain: [FRESH], any: "value", awkward: ODD_OBJECTS },
      },
      run: ({ ledger, keys }, given) => ledger.get(keys[given.which], planOf(given, keys)),
      maySleep: () => true,
      code(name, given) {
        const [get, slowly] = linesFor(name, ["get#", "slow#(); "]).split("\n");
        const key = given.keys[given.which];
        const { slow, throws, result, needs } = planOf(given, given.keys);
        const fresh = throws ? 'new Error("failed")' : "{}";
        const end = `${throws ? "throw" : "return"} ${result === FRESH ? fresh : valueCode(result)};`;
        const inner = needs.map((other) => `${get}(${valueCode(other)}); `).join("");
        return `${get}(${valueCode(key)}, () => { ${inner}${slow ? slowly : ""}${end} })`;
      },
    },
    finish: {
      run: ({ ledger }) => ledger.server.finishOne(),
      code: (name) => linesFor(name, ["finish#()"]),
    },
    /** Asks for many keys, and then for each again. */
    sweep: {
      values: {
        count: {
          plain: [2],
          whole: { from: 1, to: MOST_KEYS },
          random: (_, { numbers }) => past(numbers, 302, MOST_KEYS),
        },
      },
      run({ ledger }, { count }) {
        const keys = keysUpTo(count);
        for (const key of [...keys, ...keys]) ledger.get(key);
      },
      maySleep: () => true,
      code: (name, { count }) =>
        linesFor(name, [
          `{ for (let i = 0; i < 2 * ${count}; i++) get#("key " + (i % ${count})); }`,
        ]),
    },
    /** Starts a slow computation for a key of its own. */
    occupy: {
      run: ({ ledger }) => ledger.get(ledger.newKey(), { ...QUICK, slow: true }),
      maySleep: () => true,
      code: (name) => linesFor(name, ['get#("new " + keys#.add(1), slow#)']),
    },
    /** Each key's computation asks for the next. */
    descend: {
      values: { depth: { plain: [3], whole: { from: 1, to: 130 } } },
      run: ({ ledger }, { depth }) => ledger.get("top", { ...QUICK, needs: keysUpTo(depth) }),
      maySleep: () => true,
      code: (name, { depth }) =>
        linesFor(name, [
          `(function down(i: number): void { get#(i < 0 ? "top" : "key " + i, () => i + 1 < ${depth} && down(i + 1)); })(-1)`,
        ]),
    },
  },
  // It knows which key each sleeper is asking for, even inside a computation.
  atRest: ({ ledger }) => ledger.atRest(),
  atEnd: ({ ledger }) => ledger.atEnd(),
  endCode: (name) =>
    linesFor(name, [
      'for (const key of plans#.get().keys()) assert(key in computed#, "no key waits for another");',
      "finishAll#();",
    ]),
};
