// Works out constant expressions for build assertions, without running any of the program.
import type { Scope } from "eslint";
import type * as ES from "estree";
import type { Unit } from "./unit";

export class NotConstant {
  constructor(readonly node: ES.Node) {}
}

type Primitive = number | string | boolean | bigint | null | undefined;
type Parameters = Map<Scope.Variable, Constant>;

/** An array, object or function as it is written. Its parts are worked out when they are used. */
class Written {
  constructor(
    readonly node: ES.Node,
    readonly parameters: Parameters,
  ) {}
}

type Constant = Primitive | Written;

/** It ends a constant that is defined by itself, or a recursion, well within the real stack. */
const MOST_STEPS = 1000;
const LONGEST_TEXT = 10_000;
/** What gives the same result on every machine. */
const PURE =
  /^(Math\.(abs|ceil|clz32|floor|log2|max|min|pow|round|sign|sqrt|trunc)|Number\.is(Finite|Integer))$/;

const UNARY: Record<string, (x: number) => Primitive> = {
  "!": (x) => !x,
  "-": (x) => -x,
  "+": (x) => +x,
  "~": (x) => ~x,
  typeof: (x) => typeof x,
};

const BINARY: Record<string, (x: number, y: number) => Primitive> = {
  "+": (x, y) => x + y,
  "-": (x, y) => x - y,
  "*": (x, y) => x * y,
  "/": (x, y) => x / y,
  "%": (x, y) => x % y,
  "**": (x, y) => x ** y,
  "&": (x, y) => x & y,
  "|": (x, y) => x | y,
  "^": (x, y) => x ^ y,
  "<<": (x, y) => x << y,
  ">>": (x, y) => x >> y,
  ">>>": (x, y) => x >>> y,
  "<": (x, y) => x < y,
  "<=": (x, y) => x <= y,
  ">": (x, y) => x > y,
  ">=": (x, y) => x >= y,
  "==": (x, y) => x == y,
  "!=": (x, y) => x != y,
  "===": (x, y) => x === y,
  "!==": (x, y) => x !== y,
};

/** Literals, `const`s and their parts, operators, and calls of functions that only return one of those. */
export function constantOf(unit: Unit, root: ES.Node): Primitive {
  return new Evaluator(unit).primitive(root, new Map());
}

class Evaluator {
  private steps = 0;

  constructor(private readonly unit: Unit) {}

  primitive(node: ES.Node, parameters: Parameters): Primitive {
    const value = this.value(node, parameters);
    const isHuge = typeof value === "string" && value.length > LONGEST_TEXT;
    if (value instanceof Written || isHuge) throw new NotConstant(node);
    return value;
  }

  private value(node: ES.Node, parameters: Parameters): Constant {
    const operand = (inner: ES.Node): number => this.primitive(inner, parameters) as number;
    if (++this.steps > MOST_STEPS) throw new NotConstant(node);
    switch (node.type) {
      case "Literal":
        if ("regex" in node || "bigint" in node) break;
        return node.value;
      case "TemplateLiteral": {
        const values = [...node.expressions.map(operand), ""];
        return node.quasis.map(({ value }, at) => `${value.cooked}${values[at]}`).join("");
      }
      case "Identifier":
        return this.variable(node, parameters);
      case "UnaryExpression":
        if (!Object.hasOwn(UNARY, node.operator)) break;
        return UNARY[node.operator](operand(node.argument));
      case "BinaryExpression":
        if (!Object.hasOwn(BINARY, node.operator)) break;
        return BINARY[node.operator](operand(node.left), operand(node.right));
      case "LogicalExpression": {
        const left = operand(node.left);
        if (node.operator === "??") return left ?? operand(node.right);
        return node.operator === "&&" ? left && operand(node.right) : left || operand(node.right);
      }
      case "ConditionalExpression":
        return this.value(operand(node.test) ? node.consequent : node.alternate, parameters);
      case "MemberExpression":
        return this.member(node, parameters);
      case "CallExpression":
        return this.call(node, parameters);
      case "ArrayExpression":
      case "ObjectExpression":
      case "ArrowFunctionExpression":
      case "FunctionExpression":
        return new Written(node, parameters);
    }
    throw new NotConstant(node);
  }

  private variable(node: ES.Identifier, parameters: Parameters): Constant {
    const builtIn = this.unit.builtIn(node);
    if (builtIn && Object(builtIn.value) !== builtIn.value) return builtIn.value as Primitive;
    const variable = this.unit.resolved.get(node);
    if (variable && parameters.has(variable)) return parameters.get(variable);
    const definition = variable?.defs[0];
    if (definition?.type === "FunctionName") return new Written(definition.node, parameters);
    if (definition?.type === "Variable" && definition.parent.kind === "const") {
      const { id, init } = definition.node;
      if (id.type === "Identifier" && init) return this.value(init, parameters);
    }
    throw new NotConstant(node);
  }

  private member(node: ES.MemberExpression, parameters: Parameters): Constant {
    const holder = this.value(node.object, parameters);
    const key = this.key(node.property, node.computed, parameters);
    if (typeof holder === "string" && key === "length") return holder.length;
    if (!(holder instanceof Written)) throw new NotConstant(node);
    const whole = holder.node;
    let part: ES.Node | null | undefined;
    if (
      whole.type === "ArrayExpression" &&
      whole.elements.every((it) => it?.type !== "SpreadElement")
    ) {
      if (key === "length") return whole.elements.length;
      part = whole.elements[Number(key)];
    } else if (whole.type === "ObjectExpression") {
      for (const it of whole.properties) {
        if (it.type !== "Property") part = undefined;
        else if (this.key(it.key, it.computed, holder.parameters) === key) part = it.value;
      }
    }
    if (!part) throw new NotConstant(node);
    return this.value(part, holder.parameters);
  }

  private key(node: ES.Node, computed: boolean, parameters: Parameters): string {
    return node.type === "Identifier" && !computed
      ? node.name
      : String(this.primitive(node, parameters));
  }

  private call(node: ES.CallExpression, parameters: Parameters): Constant {
    const { callee } = node;
    if (
      callee.type === "MemberExpression" &&
      callee.object.type === "Identifier" &&
      this.unit.builtIn(callee.object)
    ) {
      const name = this.key(callee.property, callee.computed, parameters);
      const path = `${callee.object.name}.${name}`;
      if (path === "Object.freeze" && node.arguments.length > 0)
        return this.value(node.arguments[0], parameters);
      if (!PURE.test(path)) throw new NotConstant(node);
      const holder = callee.object.name === "Math" ? Math : Number;
      const args = node.arguments.map((it) => this.primitive(it, parameters));
      return Reflect.apply(Reflect.get(holder, name) as () => Primitive, holder, args) as Primitive;
    }
    const called = this.value(callee, parameters);
    if (!(called instanceof Written) || !("params" in called.node)) throw new NotConstant(node);
    const result = resultOf(called.node);
    if (!result) throw new NotConstant(node);
    const args = node.arguments.map((it) => this.value(it, parameters));
    const inner = new Map(called.parameters);
    for (const variable of this.unit.module.scopes.getDeclaredVariables(called.node)) {
      const at = called.node.params.indexOf(variable.identifiers[0]);
      if (at >= 0) inner.set(variable, args[at]);
    }
    return this.value(result, inner);
  }
}

/** What a function returns, if that is all that it does. */
function resultOf({ body, async, generator }: ES.Function): ES.Node | null | undefined {
  if (async || generator) return undefined;
  if (body.type !== "BlockStatement") return body;
  return body.body[0]?.type === "ReturnStatement" ? body.body[0].argument : undefined;
}
