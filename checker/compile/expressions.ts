import type * as ES from "estree";
import { addMark } from "../reach/marks";
import type { Value } from "./builder";
import { chain, construct, deleteProperty, listOf, taggedTemplate } from "./calls";
import { classValue } from "./classes";
import type { Context } from "./context";
import { unsupported } from "./errors";
import { closure } from "./functions";
import { awaitValue, delegate, yieldValue } from "./generators";
import { bind } from "./patterns";
import { privateName, propertyKey, reference } from "./references";
import { readVariable } from "./variables";

/**
 * Adds the instructions for an expression. The value that it returns stays as it is, whatever is
 * added next. `name` is what an anonymous function or class is called.
 */
export function expression(cx: Context, node: ES.Expression, name?: string): Value {
  cx.at(node);
  addMark(cx, node);
  switch (node.type) {
    case "Literal":
      if (!("regex" in node)) return cx.constant(node.value);
      return cx.compute(`m.regex(${cx.constant(node.regex)})`);
    case "Identifier":
      return readVariable(cx, node);
    case "ThisExpression":
      return cx.self();
    case "MetaProperty":
      return cx.placeOf("newTarget");
    case "TemplateLiteral":
      return template(cx, node);
    case "TaggedTemplateExpression":
      return taggedTemplate(cx, node);
    case "ArrayExpression":
      return cx.compute(listOf(cx, node.elements));
    case "ObjectExpression":
      return objectLiteral(cx, node);
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return closure(cx, node, node.type === "FunctionExpression" ? "function" : "arrow", name);
    case "ClassExpression":
      return classValue(cx, node, name);
    case "MemberExpression":
    case "CallExpression":
    case "ChainExpression":
      return chain(cx, node);
    case "NewExpression":
      return construct(cx, node);
    case "UnaryExpression":
      return unary(cx, node);
    case "UpdateExpression":
      return update(cx, node);
    case "BinaryExpression":
      return binary(cx, node);
    case "LogicalExpression": {
      const result = cx.copy(expression(cx, node.left));
      cx.when(goesOn(node.operator, result), () => cx.move(result, expression(cx, node.right)));
      return result;
    }
    case "ConditionalExpression": {
      const result = cx.register();
      cx.when(
        expression(cx, node.test),
        () => cx.move(result, expression(cx, node.consequent)),
        () => cx.move(result, expression(cx, node.alternate)),
      );
      return result;
    }
    case "AssignmentExpression":
      return assignment(cx, node);
    case "SequenceExpression":
      return node.expressions.map((part) => expression(cx, part)).pop() as Value;
    case "YieldExpression": {
      const value = node.argument ? expression(cx, node.argument) : "undefined";
      return node.delegate ? delegate(cx, value) : yieldValue(cx, value);
    }
    case "AwaitExpression":
      return awaitValue(cx, node);
    default:
      return unsupported(node, node.type, "Write it in a plainer way.");
  }
}

function goesOn(operator: string, left: Value): string {
  if (operator === "??") return `${left} === undefined || ${left} === null`;
  return operator === "&&" ? left : `!${left}`;
}

/** Turning an object into a primitive reads it, and may run its `valueOf` or `toString`. */
function coerce(cx: Context, ...operands: Value[]): void {
  const registers = operands.filter((operand) => operand.startsWith("r["));
  if (registers.length === 0) return;
  const isObject = registers.map((register) => `typeof ${register} === "object"`).join(" || ");
  cx.attempt(`(${isObject}) && m.coerce(${cx.site("")}, ${registers.join(", ")})`);
}

function operate(cx: Context, operator: string, left: Value, right: Value): Value {
  const comparesWithNull =
    /^[=!]=$/.test(operator) && [left, right].some((v) => /^(null|undefined)$/.test(v));
  if (!/^([=!]==|instanceof)$/.test(operator) && !comparesWithNull) coerce(cx, left, right);
  return cx.compute(`${left} ${operator} ${right}`);
}

function template(cx: Context, { quasis, expressions }: ES.TemplateLiteral): Value {
  let text = cx.constant(quasis[0].value.cooked);
  expressions.forEach((part, index) => {
    const value = expression(cx, part);
    coerce(cx, value);
    text = cx.compute(
      `${text} + \`\${${value}}\` + ${cx.constant(quasis[index + 1].value.cooked)}`,
    );
  });
  return text;
}

function unary(cx: Context, { operator, argument }: ES.UnaryExpression): Value {
  if (operator === "delete") return deleteProperty(cx, argument);
  const { unit } = cx;
  if (operator === "typeof" && argument.type === "Identifier" && !unit.resolved.has(argument)) {
    if (!unit.environment.global(argument.name)) return '"undefined"';
  }
  const value = expression(cx, argument);
  if ("+-~".includes(operator)) coerce(cx, value);
  return cx.compute(`${operator} ${value}`);
}

function update(cx: Context, node: ES.UpdateExpression): Value {
  const target = reference(cx, node.argument as ES.Identifier | ES.MemberExpression);
  const read = target.read();
  coerce(cx, read);
  // Negating twice makes a number of it, and leaves a bigint one.
  const old = cx.compute(`- - ${read}`);
  const next = cx.copy(`${old} ${node.operator[0]} (typeof ${old} === "bigint" ? 1n : 1)`);
  target.write(next);
  return node.prefix ? next : old;
}

function binary(cx: Context, node: ES.BinaryExpression): Value {
  if (node.left.type === "PrivateIdentifier") {
    const key = cx.constant(privateName(cx, node.left).key);
    return cx.compute(`m.hasPrivate(${expression(cx, node.right)}, ${key})`);
  }
  const left = expression(cx, node.left);
  const right = expression(cx, node.right);
  if (node.operator !== "in") return operate(cx, node.operator, left, right);
  return cx.obtain(`m.has(${cx.site(node.right)}, ${right}, m.key(${left}))`);
}

function assignment(cx: Context, { operator, left, right }: ES.AssignmentExpression): Value {
  if (left.type !== "Identifier" && left.type !== "MemberExpression") {
    const value = expression(cx, right);
    bind(cx, left, value, "assign");
    return value;
  }
  const target = reference(cx, left);
  const evaluate = (): Value =>
    expression(cx, right, left.type === "Identifier" ? left.name : undefined);
  const inner = operator.slice(0, -1);
  if (["&&", "||", "??"].includes(inner)) {
    const result = cx.copy(target.read());
    cx.when(goesOn(inner, result), () => target.write(cx.move(result, evaluate())));
    return result;
  }
  const value =
    inner === "" ? evaluate() : operate(cx, inner, target.read(), expression(cx, right));
  target.write(value);
  return value;
}

export function keyName({
  key,
  computed,
}: {
  key: ES.Node;
  computed: boolean;
}): string | undefined {
  if (key.type === "Literal") return String(key.value);
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  return key.type === "Identifier" && !computed ? key.name : undefined;
}

/** An anonymous function takes its name from the computed key that it is stored under. */
export function nameAfterKey(cx: Context, node: ES.Node, value: Value, key: Value): void {
  if (/(Function|Class)Expression$/.test(node.type) && !("id" in node && node.id))
    cx.perform(`m.nameFunction(${value}, ${key})`);
}

/** Built-ins call these by themselves, so the runtime wants to see what is put there. */
const HOOKS = new Set(["toString", "valueOf", "toJSON", "constructor", "__proto__"]);

function objectLiteral(cx: Context, { properties }: ES.ObjectExpression): Value {
  let object: Value | undefined;
  const plain: string[] = [];
  const created = (): Value => (object ??= cx.compute(`{ ${plain.join(", ")} }`));
  for (const property of properties) {
    if (property.type === "SpreadElement") {
      cx.callLibrary("copyProperties", [created(), expression(cx, property.argument), "[]"]);
      continue;
    }
    const name = keyName(property);
    const setsPrototype = name === "__proto__" && !property.computed && !property.shorthand;
    const key = name === undefined ? propertyKey(cx, property.key, true) : cx.constant(name);
    if (property.method || property.kind !== "init") {
      const method = closure(cx, property.value as ES.FunctionExpression, "method", name, property);
      cx.perform(`m.defineMethod(${created()}, ${key}, ${method}, "${property.kind}", true)`);
      continue;
    }
    if (setsPrototype) {
      const prototype = expression(cx, property.value as ES.Expression);
      cx.perform(`m.inherit(${created()}, ${prototype})`);
      continue;
    }
    const value = expression(cx, property.value as ES.Expression, name);
    if (name === undefined) nameAfterKey(cx, property.value, value, key);
    if (object || name === undefined || HOOKS.has(name)) {
      cx.perform(`m.defineFresh(${created()}, ${key}, ${value})`);
    } else {
      plain.push(`${key.startsWith('"') ? key : `[${key}]`}: ${value}`);
    }
  }
  return created();
}
