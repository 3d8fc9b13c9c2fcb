import type * as ES from "estree";
import type { Host } from "../job";
import type { Author, Code, Site } from "./code";
import { Context } from "./context";
import { closure } from "./functions";
import { outline } from "./imports";
import { checkBuildAssertions } from "./macros";
import { type ParsedModule, parseJavaScript } from "./parse";
import { refuseUnsupported } from "./refusals";
import { statements } from "./statements";
import { ABORT_CLASS, type Environment, Unit } from "./unit";
import { declaredBy, enterScope, initialise, readVariable } from "./variables";

export interface CompiledUnit {
  /** The outermost function. */
  code: Code;
  codes: Code[];
  sites: Site[];
}

/** Its `code` takes the exports of the files that ran before it, and returns its own. */
export interface CompiledModule extends CompiledUnit {
  /** Every token of its text, with the quotes taken off strings. */
  words: Set<string>;
  /** The files that it imports. */
  needs: string[];
  usesAsync: boolean;
}

export interface ModuleSetup {
  author: Author;
  file: string;
  /** Exports this name alone, whether or not the source says `export`. */
  entry?: string;
  environment: Environment;
  host: Host;
  /** The runtime's functions, which the compiled code calls. */
  operations: object;
}

export function compileModule(module: ParsedModule, setup: ModuleSetup): CompiledModule {
  refuseUnsupported(module);
  const { imports, body, exports } = outline(module, setup.environment, setup.entry);
  const unit = new Unit(module, setup.author, setup.file, setup.environment);
  const cx = new Context(unit, undefined, "method");
  for (const { local, from } of imports) {
    if ("value" in from) unit.fixed.set(declaredBy(cx, local), from.value);
  }
  checkBuildAssertions(unit);
  const loaded = cx.onEntry("m.args[0]");
  enterScope(cx, module.top);
  const needs: string[] = [];
  for (const { local, from } of imports) {
    if ("value" in from) continue;
    needs.push(from.file);
    const file = `${loaded}[${cx.constant(from.file)}]`;
    const value = from.name === undefined ? file : `${file}[${cx.constant(from.name)}]`;
    initialise(cx, declaredBy(cx, local), cx.compute(value));
  }
  const { through } = module.top;
  if (
    through.some(
      ({ identifier }) => unit.builtIn(identifier as ES.Identifier)?.value === ABORT_CLASS,
    )
  )
    cx.callLibrary("installAbortClasses", []);
  statements(cx, body);
  const fields = [...exports].map(([name, local]) => {
    const id: ES.Identifier = { type: "Identifier", name: local, range: [Infinity, Infinity] };
    const variable = module.top.set.get(local);
    if (variable) unit.resolved.set(id, variable);
    return `[${cx.constant(name)}]: ${readVariable(cx, id)}`;
  });
  cx.returnValue(cx.compute(`{ ${fields.join(", ")} }`));
  unit.addCode({ name: "", kind: "method", row: 1, arity: 1, usesSuper: false }, cx.assemble());
  const words = module.tokens.map(({ start, end }) =>
    module.text.slice(start, end).replace(/^["']|["']$/g, ""),
  );
  return { ...link(unit, setup), needs, usesAsync: unit.usesAsync, words: new Set(words) };
}

/** Compiles the text of a function that uses no variable outside itself. */
export function compileFunction(source: string, setup: ModuleSetup): CompiledUnit {
  const module = parseJavaScript(`(${source})`);
  const unit = new Unit(module, setup.author, setup.file, setup.environment);
  const node = (module.ast.body[0] as ES.ExpressionStatement).expression as ES.FunctionExpression;
  unit.isAtomic = (node.body.body[0] as Partial<ES.Directive>).directive === "use atomic";
  closure(new Context(unit, undefined, "method"), node, "method");
  return link(unit, setup);
}

type Linker = (
  operations: object,
  constants: unknown[],
  sites: Site[],
  codes: Code[],
) => Code["run"][];

function link(unit: Unit, { host, operations }: ModuleSetup): CompiledUnit {
  const linker = host.evaluate(
    `(function (O, K, S, C) { return [\n${unit.sources.join(",\n")}\n]; })`,
  );
  (linker as Linker)(operations, unit.constants, unit.sites, unit.codes).forEach((run, index) => {
    unit.codes[index].run = run;
  });
  const { codes, sites } = unit;
  return { code: codes[codes.length - 1], codes, sites };
}
