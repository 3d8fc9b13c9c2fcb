import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import * as api from "../../kernel/api";
import { ThreadHandle } from "../../kernel/objects/threads";

const read = (...path) => readFileSync(join(__dirname, "../..", ...path), "utf8");
const parse = (text) => ts.createSourceFile("", text, ts.ScriptTarget.Latest, true);

const methodsOf = (value) =>
  Object.getOwnPropertyNames(value.prototype ?? {}).filter((name) => name !== "constructor");

test("every public name is on the reference page, and every method under its own class", () => {
  const page = read("docs/kernel.md");
  const entries = page.split("| `new ");
  const missing = Object.entries(api).flatMap(([name, value]) => {
    if (!new RegExp(`\`(new )?${name}\\b`).test(page)) return [name];
    const entry = entries.find((text) => new RegExp(`^${name}\\b`).test(text))?.split("\n\n")[0];
    return methodsOf(value)
      .filter((method) => !entry?.includes(`\`.${method}(`))
      .map((method) => `${name}.${method}`);
  });
  const ofThread = methodsOf(ThreadHandle).filter((name) => !page.includes(`\`thread.${name}(`));
  expect([...missing, ...ofThread]).toEqual([]);
});

/** The declarations of these exports, and of their members, that have no doc comment of their own. */
function undocumented(text, exported) {
  const nameOf = (node) => (node.declarationList?.declarations[0] ?? node).name?.getText();
  const hasComment = (node) => node.jsDoc?.some(({ comment }) => comment);
  // Of an overloaded method, only the signatures are public.
  const isPublic = (member, at, all) =>
    member.name && !(member.body && at > 0 && nameOf(all[at - 1]) === nameOf(member));
  const isInherited = (member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Override;
  const { statements } = parse(text);
  return exported.flatMap((name) => {
    const node = statements.find((statement) => nameOf(statement) === name);
    const members = (node.members ?? []).filter(isPublic).filter((it) => !isInherited(it));
    return [
      ...(hasComment(node) ? [] : [name]),
      ...members.filter((it) => !hasComment(it)).map((it) => `${name}.${nameOf(it)}`),
    ];
  });
}

describe("doc comments", () => {
  const modules = parse(read("kernel/api.ts")).statements.map((statement) => ({
    text: read("kernel", `${statement.moduleSpecifier.text}.ts`),
    exported: statement.exportClause.elements.map(({ name }) => name.text),
  }));

  test("every export, method and option has one", () => {
    expect(modules.flatMap(({ exported }) => exported)).toEqual(
      expect.arrayContaining(Object.keys(api)),
    );
    expect(modules.flatMap(({ text, exported }) => undocumented(text, exported))).toEqual([]);
  });

  test("one that is taken away is missed, though another class has a method of that name", () => {
    const text = `/** A. */ export class A {
        /** Locks. */ lock() {}
      }
      /** B. */ export class B { lock() {} } export const C = 1;`;
    expect(undocumented(text, ["A", "B", "C"])).toEqual(["B.lock", "C"]);
  });
});
