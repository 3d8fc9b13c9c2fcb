import type * as ES from "estree";
import type { Value } from "./builder";
import { constructParent, initialiseFields } from "./calls";
import type { Context } from "./context";
import { expression, keyName, nameAfterKey } from "./expressions";
import { closure, synthetic } from "./functions";
import { rangeOf } from "./parse";
import { privateName, propertyKey } from "./references";
import { statements } from "./statements";
import type { PrivateName } from "./unit";
import { enterScope, initialise, scopeOf } from "./variables";

type Member = ES.ClassBody["body"][number];
/** The computed names of fields, which are worked out once, with the class. */
type Keys = Map<Member, Value>;

export function classValue(cx: Context, node: ES.Class, given = ""): Value {
  const members = node.body.body;
  const scope = scopeOf(cx, node as ES.Node, "class");
  enterScope(cx, scope);
  const parent = node.superClass && expression(cx, node.superClass);
  cx.unit.privateNames.push(privateNames(cx, node));
  const type = constructorOf(cx, node, node.id?.name ?? given);
  cx.at(node as ES.Node);
  const prototype = cx.compute(`m.defineClass(${type}, ${parent ? `[${parent}]` : "[]"})`);
  const keys: Keys = new Map();
  for (const member of members) {
    if (member.type === "PropertyDefinition" && keyName(member) === undefined)
      keys.set(member, propertyKey(cx, member.key, true));
    if (member.type !== "MethodDefinition" || member.kind === "constructor") continue;
    defineMethod(cx, member, member.static ? type : prototype);
  }
  const fields = initialiser(
    cx,
    members.filter((m) => m.type === "PropertyDefinition" && !m.static),
    keys,
  );
  if (fields) cx.perform(`m.defineFields(${type}, ${prototype}, ${fields})`);
  if (scope?.variables[0]) initialise(cx, scope.variables[0], type);
  const statics = initialiser(
    cx,
    members.filter(
      (m) => m.type === "StaticBlock" || (m.type === "PropertyDefinition" && m.static),
    ),
    keys,
  );
  if (statics)
    cx.attempt(`m.call(${cx.site("static")}, m.withHome(${statics}, ${type}), ${type}, [])`);
  cx.unit.privateNames.pop();
  return type;
}

function privateNames(cx: Context, node: ES.Class): Map<string, PrivateName> {
  const names = new Map<string, PrivateName>();
  for (const member of node.body.body) {
    if (member.type === "StaticBlock" || member.key.type !== "PrivateIdentifier") continue;
    const key = `#${member.key.name} ${cx.unit.file}:${rangeOf(node.body)[0]}`;
    const isField = member.type === "PropertyDefinition";
    const kind = isField ? "field" : member.kind === "method" ? "method" : "accessor";
    names.set(member.key.name, { key, kind });
  }
  return names;
}

function constructorOf(cx: Context, node: ES.Class, name: string): Value {
  const kind = node.superClass ? "derived" : "base";
  for (const member of node.body.body) {
    if (member.type === "MethodDefinition" && member.kind === "constructor") {
      return closure(cx, member.value, kind, name, node as ES.Node);
    }
  }
  return synthetic(cx, { kind, name, arity: 0, text: cx.unit.textOf(node as ES.Node) }, (inner) => {
    if (kind === "base") initialiseFields(inner, inner.self());
    else constructParent(inner, inner.onEntry("m.args.slice()"));
  });
}

function defineMethod(cx: Context, member: ES.MethodDefinition, holder: Value): void {
  const method = (): Value => closure(cx, member.value, "method", keyName(member), member);
  if (member.key.type === "PrivateIdentifier") {
    const prefix = member.kind === "method" ? "" : `${member.kind} `;
    const key = cx.constant(prefix + privateName(cx, member.key).key);
    cx.perform(`m.definePrivateMethod(${holder}, ${key}, ${method()})`);
  } else {
    const key = propertyKey(cx, member.key, member.computed);
    cx.perform(`m.defineMethod(${holder}, ${key}, ${method()}, "${member.kind}", false)`);
  }
}

/** A method that sets up the fields, and runs the static blocks, in their order. */
function initialiser(outer: Context, members: Member[], keys: Keys): Value | undefined {
  if (members.length === 0) return undefined;
  return synthetic(outer, { kind: "method", name: "", arity: 0 }, (cx) => {
    for (const member of members) {
      if (member.type === "PropertyDefinition") defineField(cx, member, keys.get(member));
      if (member.type !== "StaticBlock") continue;
      enterScope(cx, scopeOf(cx, member, "class-static-block"));
      statements(cx, member.body);
    }
  });
}

function defineField(cx: Context, field: ES.PropertyDefinition, computed?: Value): void {
  const name = keyName(field);
  const value = field.value ? expression(cx, field.value, name) : "undefined";
  cx.at(field);
  const isPrivate = field.key.type === "PrivateIdentifier";
  const key = computed
    ? cx.capture(computed)
    : cx.constant(field.key.type === "PrivateIdentifier" ? privateName(cx, field.key).key : name);
  if (computed && field.value) nameAfterKey(cx, field.value, value, key);
  const operation = isPrivate ? "definePrivate" : "define";
  cx.attempt(`m.${operation}(${cx.site("this")}, ${cx.self()}, ${key}, ${value})`);
}
