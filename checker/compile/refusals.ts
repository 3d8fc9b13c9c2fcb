import { full } from "acorn-walk";
import type { Node as AcornNode } from "acorn";
import type * as ES from "estree";
import { CompileError, refuse } from "./errors";
import type { ParsedModule } from "./parse";

const NO_CODE = "Code cannot be built from text. Write it as an ordinary function.";
const NO_HOST = "Checked code has no access to the computer that it runs on. Leave it out.";
const NO_BUFFERS = "Use a typed array such as `new Int32Array(8)`, or a plain array.";
const NO_WEAK = "Garbage collection is not simulated. Keep an ordinary reference.";

/** What to write in place of a standard name that checked code does not have. */
const INSTEAD: Record<string, string> = {
  eval: NO_CODE,
  Function: NO_CODE,
  require: 'Write `import { … } from "racelab"`. There are no other modules.',
  process: NO_HOST,
  fetch: NO_HOST,
  window: NO_HOST,
  document: NO_HOST,
  Buffer: NO_BUFFERS,
  ArrayBuffer: NO_BUFFERS,
  SharedArrayBuffer: NO_BUFFERS,
  DataView: NO_BUFFERS,
  Atomics: "Use racelab's `Atomic`.",
  Worker: "Use racelab's `spawn`.",
  global: "Declare a variable at the top level.",
  globalThis: "Declare a variable at the top level.",
  Proxy: "Use a class with accessors.",
  Reflect: "Use the plain operator, or the method of `Object` that does the same.",
  WeakRef: NO_WEAK,
  FinalizationRegistry: NO_WEAK,
  Intl: "It differs from one machine to the next. Use `toFixed` or a template string.",
  setInterval: "Call `setTimeout` again from its callback.",
  setImmediate: "Use `setTimeout(callback, 0)`.",
};

export function refuseUnknownName(id: ES.Identifier): never {
  if (Object.hasOwn(INSTEAD, id.name)) {
    refuse(id, `\`${id.name}\` is not supported. ${INSTEAD[id.name]}`);
  }
  refuse(id, `\`${id.name}\` is not defined. Check its spelling, or declare it.`);
}

/** Refuses syntax that is not supported, wherever it stands: also in code that never runs. */
export function refuseUnsupported(module: ParsedModule): void {
  refuseNamespaces(module);
  full(module.ast as unknown as AcornNode, (visited) => {
    const node = visited as ES.Node;
    if (node.type === "ImportExpression") {
      refuse(node, '`import()` is not supported. Write `import { … } from "racelab"`.');
    } else if (node.type === "MetaProperty" && node.meta.name === "import") {
      refuse(node, `\`import.meta\` is not supported. ${NO_HOST}`);
    } else if ("async" in node && node.async && "generator" in node && node.generator) {
      refuse(node, "Async generators are not supported. Use an async function with a callback.");
    } else if (node.type === "ForOfStatement" && node.await) {
      refuse(node, "`for await` is not supported. Use `for … of` with `await` inside the loop.");
    } else if (node.type === "ExportAllDeclaration") {
      refuse(node, "`export *` is not supported. Leave it out.");
    }
  });
}

/** Stripping types drops a namespace whole, with the code in it, so look at what went. */
function refuseNamespaces({ original, text }: ParsedModule): void {
  const stripped = text.split("\n");
  const opens = /^\s*(export\s+)?(namespace|module)\s+[\w$.]+\s*\{/;
  const row = original.split("\n").findIndex((line, i) => opens.test(line) && stripped[i] !== line);
  if (row >= 0) {
    throw new CompileError("Namespaces are not supported. Declare it at the top level.", row + 1);
  }
}
