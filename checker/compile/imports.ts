import type * as ES from "estree";
import { CompileError, refuse } from "./errors";
import type { ParsedModule } from "./parse";
import type { Environment } from "./unit";

export interface Import {
  local: ES.Identifier;
  /** A value from a built-in module, or a name in another file (all of it, without `name`). */
  from: { value: unknown } | { file: string; name?: string };
}

export interface Outline {
  imports: Import[];
  /** The statements, with `export` taken off. */
  body: ES.Statement[];
  /** The local name of each export. */
  exports: Map<string, string>;
}

export function fileOf(specifier: string): string {
  return specifier.replace(/^\.\//, "");
}

function nameOf(node: ES.Identifier | ES.Literal): string {
  return node.type === "Identifier" ? node.name : String(node.value);
}

/** Splits a module into what it takes, what it does and what it gives. */
export function outline(
  module: ParsedModule,
  environment: Pick<Environment, "module">,
  entry?: string,
): Outline {
  const found: Outline = { imports: [], body: [], exports: new Map() };
  for (const node of module.ast.body) {
    if (node.type === "ImportDeclaration") {
      found.imports.push(...importsOf(node, environment));
    } else if (node.type === "ExportNamedDeclaration") {
      if (node.source) refuse(node, "`export … from` is not supported. Import it first.");
      for (const { local, exported } of node.specifiers)
        found.exports.set(nameOf(exported), nameOf(local));
      if (!node.declaration) continue;
      found.body.push(node.declaration);
      for (const { name } of module.scopes.getDeclaredVariables(node.declaration)) {
        if (module.top.set.has(name)) found.exports.set(name, name);
      }
    } else if (node.type === "ExportDefaultDeclaration") {
      const { declaration } = node;
      if (/Declaration$/.test(declaration.type) && "id" in declaration && declaration.id) {
        found.body.push(declaration as ES.Statement);
      }
    } else if (!(entry === "main" && callsMain(node))) {
      found.body.push(node as ES.Statement);
    }
  }
  if (entry === undefined) return found;
  const local = module.top.set.has(entry) ? entry : found.exports.get(entry);
  if (local === undefined) {
    throw new CompileError(
      `There is no \`${entry}\` at the top level. Declare it there.`,
      undefined,
    );
  }
  return { ...found, exports: new Map([[entry, local]]) };
}

/** A file that also runs under Node ends with `main()`. The checker makes that call itself. */
function callsMain(node: ES.Node): boolean {
  if (node.type !== "ExpressionStatement" || node.expression.type !== "CallExpression")
    return false;
  const { callee } = node.expression;
  return callee.type === "Identifier" && callee.name === "main";
}

function importsOf(node: ES.ImportDeclaration, environment: Pick<Environment, "module">): Import[] {
  const specifier = String(node.source.value);
  const exports = environment.module(specifier);
  if (!exports) {
    refuse(node, `"${specifier}" cannot be imported. Only "racelab" can: write the rest yourself.`);
  }
  return node.specifiers.map((item) => {
    const name = item.type === "ImportSpecifier" ? nameOf(item.imported) : undefined;
    if (exports === "file") return { local: item.local, from: { file: fileOf(specifier), name } };
    if (name !== undefined && !Object.hasOwn(exports, name)) {
      refuse(item, `"${specifier}" has no \`${name}\` that checked code can use.`);
    }
    return { local: item.local, from: { value: name === undefined ? exports : exports[name] } };
  });
}
