import type * as ES from "estree";
import { Label, type Value } from "./builder";
import type { Context } from "./context";
import { expression } from "./expressions";
import { macroCall } from "./macros";
import { member } from "./references";

type Item = ES.Expression | ES.SpreadElement | null;

/** The text of a fresh array of the items. */
export function listOf(cx: Context, items: Item[]): string {
  const parts = items.map((item) => {
    if (item === null) return "";
    if (item.type !== "SpreadElement") return expression(cx, item);
    const source = expression(cx, item.argument);
    return `...${cx.obtain(`m.list(${cx.site(item.argument)}, ${source})`)}`;
  });
  return `[${parts.map((part) => `${part},`).join(" ")}]`;
}

/** A value, and the `this` for calling it. An optional link jumps to `missing`. */
function link(cx: Context, node: ES.Expression, missing?: Label): [Value, Value] {
  const skipIfMissing = (optional: boolean, value: Value): void => {
    if (optional && missing) cx.jumpIf(`${value} === undefined || ${value} === null`, missing);
  };
  if (node.type === "MemberExpression") {
    const object = node.object.type === "Super" ? cx.self() : link(cx, node.object, missing)[0];
    skipIfMissing(node.optional, object);
    return [member(cx, node, object).read(), object];
  }
  if (node.type === "ChainExpression") return optionalChain(cx, node);
  if (node.type !== "CallExpression") return [expression(cx, node), "undefined"];
  if (node.callee.type === "Super") return [superCall(cx, node), "undefined"];
  const expanded = macroCall(cx, node);
  if (expanded) return [expanded, "undefined"];
  const [callee, receiver] = link(cx, node.callee, missing);
  skipIfMissing(node.optional, callee);
  const args = listOf(cx, node.arguments);
  cx.at(node.callee.type === "MemberExpression" ? node.callee.property : node);
  const site = cx.site(node.callee, node.arguments[0]);
  return [cx.obtain(`m.call(${site}, ${callee}, ${receiver}, ${args})`), "undefined"];
}

function optionalChain(cx: Context, node: ES.ChainExpression): [Value, Value] {
  const [result, receiver] = [cx.copy("undefined"), cx.copy("undefined")];
  const missing = new Label();
  const [value, object] = link(cx, node.expression, missing);
  cx.move(result, value);
  cx.move(receiver, object);
  cx.place(missing);
  return [result, receiver];
}

/** A call, a property read, or a chain of them. */
export function chain(cx: Context, node: ES.Expression): Value {
  return link(cx, node)[0];
}

export function deleteProperty(cx: Context, argument: ES.Expression): Value {
  const node = argument.type === "ChainExpression" ? argument.expression : argument;
  if (node.type !== "MemberExpression" || node.object.type === "Super") {
    expression(cx, argument);
    return "true";
  }
  const result = cx.copy("true");
  const missing = new Label();
  const [object] = link(cx, node.object, missing);
  if (node.optional) cx.jumpIf(`${object} === undefined || ${object} === null`, missing);
  cx.move(result, member(cx, node, object).remove?.() ?? "true");
  cx.place(missing);
  return result;
}

export function construct(cx: Context, node: ES.NewExpression): Value {
  const callee = expression(cx, node.callee as ES.Expression);
  const args = listOf(cx, node.arguments);
  cx.at(node);
  return cx.obtain(`m.construct(${cx.site(node.callee)}, ${callee}, ${args}, ${callee})`);
}

export function taggedTemplate(cx: Context, { tag, quasi }: ES.TaggedTemplateExpression): Value {
  const [callee, receiver] = link(cx, tag);
  const parts = cx.constant(quasi.quasis.map(({ value }) => value));
  const args = [`m.templateStrings(${parts})`, ...quasi.expressions.map((e) => expression(cx, e))];
  return cx.obtain(`m.call(${cx.site(tag)}, ${callee}, ${receiver}, [${args.join(", ")}])`);
}

function superCall(cx: Context, node: ES.CallExpression): Value {
  const args = listOf(cx, node.arguments);
  cx.at(node);
  return constructParent(cx, args);
}

export function constructParent(cx: Context, args: string): Value {
  const parent = cx.compute(`m.parentClass(${cx.placeOf("callee")})`);
  const target = cx.placeOf("newTarget");
  const self = cx.obtain(`m.construct(${cx.site("super")}, ${parent}, ${args}, ${target})`);
  cx.perform(`m.bindSelf(${cx.placeOf("self")}, ${self})`);
  initialiseFields(cx, self);
  return self;
}

export function initialiseFields(cx: Context, self: Value): void {
  const fields = cx.compute(`m.fieldsOf(${cx.placeOf("callee")})`);
  cx.attempt(`${fields} && m.call(${cx.site("fields")}, ${fields}, ${self}, [])`);
}
