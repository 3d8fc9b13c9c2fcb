import {
  blankExports,
  expandShorthands,
  hasTopLevelForAwait,
} from "../../notebooks/kernel/rewrite";
import { loadTslab } from "../../notebooks/kernel/tslab";

const { ts } = loadTslab();

test.each([
  ["export class A {}", "       class A {}"],
  ["export default function f() {}", "               function f() {}"],
  ["let a;\nexport {\r\na };\na", "let a;\n        \r\n    \na"],
  ["class A {}\nexport default A;", "class A {}\n                 "],
])("export is blanked, and nothing moves, in %j", (source, expected) => {
  expect(blankExports(ts, source)).toBe(expected);
});

test.each([
  'const s = "export class A {}"; // export',
  "namespace N { export const a = 1; }",
  'export { a } from "./a";',
  "export default class {}",
])("%j is left alone", (source) => {
  expect(blankExports(ts, source)).toBe(source);
});

test("shorthand properties are spelt out, and declarations are not", () => {
  expect(
    expandShorthands(ts, "const { a } = { b, c: { d }, __proto__ }; ({ e = { f } } = g);"),
  ).toBe("const { a } = { b: b, c: { d: d }, __proto__ }; ({ e: e = { f: f } } = g);");
});

test("for await counts only outside functions", () => {
  expect(hasTopLevelForAwait(ts, "if (a) for await (const b of c) {}")).toBe(true);
  expect(hasTopLevelForAwait(ts, "async function f() { for await (const b of c) {} }")).toBe(false);
  expect(hasTopLevelForAwait(ts, "for (const b of c) {}")).toBe(false);
});
