// Every kind of value that a state can hold. Threads replace one, change it and look at it, so a
// part that the hash leaves out, or a use that no footprint shows, loses a final state.
import type { Topic } from "./topics";

/** `make` is a function of `v`. `shows` and `changes` work on `held`. */
type Kind = [make: string, shows: string, ...changes: string[]];

const KINDS: Kind[] = [
  ["[0, -0, NaN][v]", "String(1 / held)"],
  ["[0.5, 0.25, 2 ** 53][v]", "held"],
  ['["", "0", 0][v]', "typeof held + held"],
  ["[undefined, null, false][v]", "String(held)"],
  ["[1n, 1n << 64n, 1][v]", "typeof held + held"],
  ['[Symbol.for("a"), Symbol("a"), Symbol("b")][v]', "held.toString() + Symbol.keyFor(held)"],
  ["[Math.min, Math.max, Math.abs][v]", "held(-1, -2) + held(-2, -1) * 3"],
  [
    "[v]",
    "held.join()",
    "held[0] = $v;",
    "held[1] = $v;",
    "?held.length",
    "?held.pop()",
    "1held.push($v);",
  ],
  [
    "[v, 1]",
    "[...held].join()",
    "held.reverse();",
    "held.length = 1;",
    "?held.includes(2)",
    "held.forEach((n) => { $x = n; });",
  ],
  [
    "[[undefined], new Array(1), []][v]",
    "Object.keys(held) + held.length",
    "delete held[0];",
    "held[0] = 1;",
    "?0 in held",
  ],
  [
    "[{ a: 1, b: 1 }, { b: 1, a: 1 }, {}][v]",
    "Object.keys(held).join()",
    "held.c = 1;",
    "delete held.a;",
    "?held.c",
    "for (const key in held) $x = 1;",
  ],
  [
    "({ inner: { v } })",
    "JSON.stringify(held)",
    "held.inner.v = $v;",
    "held.inner = { ...held.inner };",
    "Object.assign(held, { n: $v });",
  ],
  ["((one) => [one, v ? one : {}])({})", "held[0] === held[1]", "held[1] = held[0];"],
  ["({ [Symbol.for('k')]: v })", "held[Symbol.for('k')]", "held[Symbol.for('k')] = $v;"],
  [
    "Object.create([{ n: 0 }, { n: 1 }, null][v])",
    "held.n",
    "held.n = 2;",
    "Object.setPrototypeOf(held, { n: 3 });",
  ],
  [
    "[Object.freeze, Object.seal, (it) => it][v]({ n: 0 })",
    "`${Object.isFrozen(held)}${Object.isSealed(held)}${held.n}`",
    "Object.freeze(held);",
    "try { held.n = 1; } catch { $x = 2; }",
    "try { delete held.n; } catch { $x = 2; }",
  ],
  [
    "Object.defineProperty({}, 'n', { value: 1, enumerable: v === 1, configurable: true })",
    "JSON.stringify(held)",
    "Object.defineProperty(held, 'n', { get: () => 2, enumerable: true });",
  ],
  ["({ get n() { return v; }, set n(next) { v = next; } })", "held.n", "held.n = $v;"],
  [
    "new Map([[v, 0]])",
    "[...held].join()",
    "held.set($v, 1);",
    "?held.delete($v)",
    "?held.size",
    "?held.get($v)",
  ],
  ["new Set([v])", "[...held].join()", "held.add($v);", "held.clear();", "?held.has($v)"],
  [
    "new Uint8Array([v, 0])",
    "held.join()",
    "held[1] = $v;",
    "held.subarray(1)[0] = 2;",
    "held.fill($v);",
  ],
  ["new [Uint8Array, Int8Array, Float32Array][v]([-1])", "held[0]"],
  ["new Date(v)", "held.getTime()", "held.setTime($v);"],
  ["[/a/, /b/, /a/i][v]", "`${held.test('A')}${held.test('b')}`"],
  [
    "[/a/g, /a/y, /a/][v]",
    "held.flags + held.lastIndex",
    "?held.test('aa')",
    "held.lastIndex = 1;",
  ],
  ["new [Error, TypeError, Error][v](String(v >> 1))", "String(held)", "held.message = 'other';"],
  [
    "new (class { #n = v; get() { return this.#n; } set(n) { this.#n = n; } })()",
    "held.get()",
    "held.set($v);",
  ],
  ["(class { static n = v; })", "held.n", "held.n = $v;"],
  ["(next = v) => (v = next)", "held()", "held($v);"],
  [
    "[() => 0, () => 1, function () { return 2; }][v]",
    "held() + (held.tag ?? '')",
    "held.tag = 't';",
  ],
  ["((n) => n).bind(null, v)", "held()"],
  ["(function* () { yield v; yield 3; })()", "held.next().value", "held.return();"],
  ["[v, 3].values()", "held.next().value"],
  ["new Map([[v, 0], [3, 0]]).keys()", "held.next().value"],
  ["/(?<n>.)/.exec(String(v))", "held.groups.n + held.index", "held.index = $v;"],
  ["new Atomic(v)", "held.get()", "held.set($v);"],
  ["new Semaphore(0, v + 1)", "(held.give(), held.count())"],
];

export const VALUES: Topic[] = KINDS.map(([make, shows, ...changes]) => ({
  declares: [`const make = (v) => ${make}; let held = make(0);`],
  shows: [shows],
  uses: { code: ["held = make($v);", "held = make($v);", `?${shows}`, ...changes] },
}));
