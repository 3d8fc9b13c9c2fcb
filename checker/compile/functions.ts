import type * as ES from "estree";
import type { Value } from "./builder";
import { initialiseFields } from "./calls";
import type { Code, FunctionKind } from "./code";
import { Context } from "./context";
import { expression } from "./expressions";
import { generatorBody } from "./generators";
import { bind } from "./patterns";
import { statements } from "./statements";
import { enterScope, initialise, scopeOf } from "./variables";

/** Compiles a function inside `outer`, and adds the instruction that makes its closure. */
export function synthetic(
  outer: Context,
  head: Pick<Code, "kind" | "name" | "arity" | "text">,
  body: (cx: Context) => void,
): Value {
  const cx = new Context(outer.unit, outer, head.kind);
  const { row } = cx;
  body(cx);
  cx.returnValue("undefined");
  const code = outer.unit.addCode({ ...head, row, usesSuper: cx.usesSuper }, cx.assemble());
  return outer.copy(`m.closure(${code}, [${cx.captures.join(", ")}])`);
}

/** `written` is all that `toString` shows: the whole method or class, of which `node` is a part. */
export function closure(
  outer: Context,
  node: ES.Function,
  kind: FunctionKind,
  given = "",
  written: ES.Node = node,
): Value {
  const name = ("id" in node && node.id?.name) || given;
  const optional = node.params.findIndex(({ type }) =>
    /^(AssignmentPattern|RestElement)$/.test(type),
  );
  const arity = optional < 0 ? node.params.length : optional;
  const plain = kind === "function" && (node.async || node.generator);
  outer.at(node);
  const text = outer.unit.textOf(written);
  return synthetic(outer, { kind: plain ? "method" : kind, name, arity, text }, (cx) => {
    const args = node.params.map((param, index) =>
      cx.onEntry(param.type === "RestElement" ? `m.args.slice(${index})` : `m.args[${index}]`),
    );
    enterFunction(cx, node);
    cx.isAsync = node.async === true;
    cx.unit.usesAsync ||= cx.isAsync;
    cx.isAsyncGenerator = cx.isAsync && node.generator === true;
    if (node.async && !node.generator) return asyncBody(cx, node, args);
    if (kind === "base") initialiseFields(cx, cx.self());
    node.params.forEach((param, index) => bind(cx, param, args[index], "declare"));
    if (node.generator) generatorBody(cx, () => functionBody(cx, node));
    else functionBody(cx, node);
  });
}

function enterFunction(cx: Context, node: ES.Function): void {
  const named = scopeOf(cx, node, "function-expression-name");
  enterScope(cx, named);
  const own = named?.variables[0];
  if (own?.references.length) initialise(cx, own, cx.placeOf("callee"));
  const scope = scopeOf(cx, node, "function");
  enterScope(cx, scope);
  const all = scope?.set.get("arguments");
  if (all?.references.length) initialise(cx, all, cx.onEntry("m.args.slice()"));
}

function functionBody(cx: Context, { body }: ES.Function): void {
  if (body.type !== "BlockStatement") return cx.returnValue(expression(cx, body));
  statements(cx, body.body);
  cx.row = body.loc?.end.line ?? cx.row;
  cx.returnValue("undefined");
}

/** Even a throw in a parameter's default only rejects the promise. */
function asyncBody(cx: Context, node: ES.Function, args: Value[]): void {
  generatorBody(cx, () => {
    node.params.forEach((param, index) => bind(cx, param, args[index], "declare"));
    functionBody(cx, node);
  });
}
