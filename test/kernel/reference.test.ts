import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as api from "../../kernel/api";
import { ThreadHandle } from "../../kernel/objects/threads";

const root = join(__dirname, "../..");
const read = (...path) => readFileSync(join(root, ...path), "utf8");

/** Each export, and each method of an exported class. */
const names = [
  ...Object.keys(api),
  ...[...Object.values(api), ThreadHandle]
    .flatMap((value) => Object.getOwnPropertyNames(value.prototype ?? {}))
    .filter((name) => name !== "constructor"),
];

test("every public name is on the reference page", () => {
  const page = read("docs/kernel.md");
  expect(names.filter((name) => !new RegExp(`\`[^\`]*\\b${name}\\b`).test(page))).toEqual([]);
});

test("every public name has a doc comment", () => {
  const files = readdirSync(join(root, "kernel/objects")).map((file) => join("objects", file));
  const source = [...files, "errors.ts", "time.ts"].map((file) => read("kernel", file)).join("");
  const isDocumented = (name) => new RegExp(`\\*/\\s+(export \\w+ )?${name}\\b`).test(source);
  expect(names.filter((name) => !isDocumented(name))).toEqual([]);
});
