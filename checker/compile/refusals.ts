import { fullAncestor } from "acorn-walk";
import type { Node as AcornNode } from "acorn";
import type * as ES from "estree";
import { HARMLESS_IN_PROCESS, NO_CODE } from "./absent-names";
import { refuse, Unsupported, unsupported } from "./errors";
import type { ParsedModule } from "./parse";

export { refuseUnknownName } from "./absent-names";

/** Refuses syntax that is not supported, wherever it stands: also in code that never runs. */
export function refuseUnsupported(module: ParsedModule): void {
  refuseNamespaces(module);
  const globals = new Set<unknown>(module.top.through.map(({ identifier }) => identifier));
  fullAncestor(module.ast as unknown as AcornNode, (visited, _state, ancestors) => {
    const node = visited as ES.Node;
    if (node.type === "ImportExpression") {
      refuse(node, '`import()` is not supported. Write `import { … } from "racelab"`.');
    } else if (node.type === "ExportAllDeclaration") {
      refuse(node, "`export *` is not supported. Leave it out.");
    } else if (node.type === "MetaProperty" && node.meta.name === "import") {
      unsupported(node, "`import.meta`", "Leave it out.");
    } else if (node.type === "VariableDeclaration" && node.kind.endsWith("using")) {
      unsupported(node, `\`${node.kind}\``, "Use `try` and `finally`.");
    } else if (node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await)) {
      if (ancestors.some(({ type }) => type.includes("Function"))) return;
      unsupported(node, "Top-level `await`", "Put it inside an `async` function.");
    } else if (node.type === "MemberExpression" && globals.has(node.object)) {
      refuseProcess(node);
    } else if ("callee" in node && globals.has(node.callee)) {
      refuseCall(node.callee as ES.Identifier, node.arguments);
    }
  });
}

function refuseCall(callee: ES.Identifier, [first]: ES.Node[]): void {
  // Its other uses, such as `instanceof Function`, build nothing.
  if (callee.name === "Function") refuse(callee, `\`Function\` is not supported. ${NO_CODE}`);
  if (callee.name === "require" && first?.type === "Literal" && first.value === "racelab")
    unsupported(callee, "`require`", 'Write `import { … } from "racelab"`.');
}

function refuseProcess({ object, property }: ES.MemberExpression): void {
  if ((object as ES.Identifier).name !== "process" || property.type !== "Identifier") return;
  const advice = HARMLESS_IN_PROCESS.get(property.name);
  if (advice) unsupported(object, `\`process.${property.name}\``, advice);
}

/** Stripping types drops a namespace whole, with the code in it, so look at what went. */
function refuseNamespaces({ original, text }: ParsedModule): void {
  const stripped = text.split("\n");
  const opening = /(?<!\bdeclare\s+)\b(namespace|module)[ \t]+[\p{L}\d_$.]+(?=\s*\{)/gu;
  for (const { 0: head, index } of original.matchAll(opening)) {
    const before = original.slice(0, index).split("\n");
    const row = before.length;
    const isComment = /\/\/|\*[^/]*$/.test(before[row - 1]);
    if (isComment || stripped[row - 1].includes(head)) continue;
    throw new Unsupported("A namespace", "Declare its contents at the top level.", row);
  }
}
