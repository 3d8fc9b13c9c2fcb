import { Unsupported } from "../../checker/compile/errors";
import { nodeOf } from "../../checker/runtime/heap";
import { explore } from "./support";

/** Two values, and a test that only the second passes. */
const PAIRS = [
  ["/a/", "/b/", `v.test("b")`],
  ["/a/", "/a/i", `v.test("A")`],
  ["/a/g", "Object.assign(/a/g, { lastIndex: 1 })", "v.lastIndex === 1"],
  [`new Pattern("a")`, `new Pattern("b")`, `v.test("b")`],
  [`/(?<a>x)/d.exec("x").indices`, `/(?<b>x)/d.exec("x").indices`, `"b" in v.groups`],
  [`new Error("a")`, `new Error("b")`, `v.message === "b"`],
  [`new Error("a", { cause: 1 })`, `new Error("a", { cause: 2 })`, "v.cause === 2"],
  ["Object.create(Error.prototype)", "new Error()", `{}.toString.call(v) === "[object Error]"`],
  ["Object(1)", "Object(2)", "v + 0 === 2"],
  ["Object(false)", "Object(true)", "v.valueOf()"],
  ["Object(1n)", "Object(2n)", "v.valueOf() === 2n"],
  ["new Date(1)", "new Date(2)", "v.getTime() === 2"],
  ["same.bind(null, 1)", "same.bind(null, 2)", "v() === 2"],
  [`Symbol("a")`, `Symbol("b")`, `v.description === "b"`],
  ["{ [key]: 1 }", "{ [key]: 2 }", "v[key] === 2"],
  ["{ a: 1, b: 1 }", "{ b: 1, a: 1 }", `Object.keys(v)[0] === "b"`],
  ["new Set([1, 2])", "new Set([2, 1])", "[...v][0] === 2"],
  ["new Orphan([[1, 1]])", "new Orphan([[1, 2]])", "Map.prototype.get.call(v, 1) === 2"],
  ["new Named([[1, 1]])", "new Named([[1, 2]])", "v.get(1) === 2"],
  ["{}", "Object.preventExtensions({})", "!Object.isExtensible(v)"],
  ["Object.seal({ a: 1 })", "Object.freeze({ a: 1 })", "Object.isFrozen(v)"],
  ["{ a: 1 }", `Object.defineProperty({ a: 1 }, "a", { enumerable: false })`, "!Object.keys(v)[0]"],
  ["[undefined]", "[,]", "!(0 in v)"],
  ["0", "-0", "1 / v < 0"],
  ["bare(Int8Array.of(-1))", "bare(Uint8Array.of(255))", "v[0] === 255"],
  ["Uint8Array.of(1).buffer", "Uint8Array.of(2).buffer", "new Uint8Array(v)[0] === 2"],
  ["new DataView(bytes, 0, 1)", "new DataView(bytes, 1, 1)", "v.getUint8(0) === 2"],
  ["[1].values()", "[2].values()", "v.next().value === 2"],
  [`"a".matchAll(/a/g)`, `"b".matchAll(/b/g)`, `v.next().value[0] === "b"`],
  ["new AbortController().signal", "AbortSignal.abort()", "v.aborted"],
];

const SETTING = `class Pattern extends RegExp {}
  class Orphan extends Map {
    constructor([[k, v]]) { super(); Map.prototype.set.call(this, k, v); }
  }
  Object.setPrototypeOf(Orphan.prototype, Object.prototype);
  class Named extends Map { constructor(items) { super(items); this.constructor = 1; } }
  const same = (x) => x, key = Symbol(), bytes = Uint8Array.of(1, 2).buffer;
  const bare = (object) => Object.setPrototypeOf(object, Uint8Array.prototype);`;

// Both orders end in states that differ in nothing else, so a search that confuses them sees one.
test.each(PAIRS)("%s is not the same state as %s", (first, second, isSecond) => {
  for (const wanted of [true, false]) {
    const { violation } = explore(`${SETTING}
      const lock = new Mutex(); let held;
      const store = (make) => spawn(() => { lock.lock(); held = make(); lock.unlock(); });
      function main() {
        for (const thread of [store(() => (${first})), store(() => (${second}))]) thread.join();
        const v = held;
        assert((${isSecond}) === ${wanted}, "told apart");
      }`);
    expect(violation?.message).toBe("told apart");
  }
});

test.each([
  ["a promise", () => Promise.resolve()],
  ["a weak map", () => new WeakMap()],
  ["a weak reference", () => new WeakRef({})],
  ["a proxy", () => new Proxy({}, {})],
  ["an iterator", () => [1].values()],
  ["a generator", () => (function* () {})()],
  ["a bound function", () => Math.max.bind(null, 1)],
  ["a shared buffer", () => new SharedArrayBuffer(1)],
  ["a buffer that can grow", () => Reflect.construct(ArrayBuffer, [1, { maxByteLength: 2 }])],
  ["an object with private fields", () => new URL("file:///")],
])("%s of the host's is refused, and not hashed as empty", (_name, make) => {
  expect(() => nodeOf(make())).toThrow(Unsupported);
});
