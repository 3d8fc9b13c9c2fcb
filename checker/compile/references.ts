import type * as ES from "estree";
import type { Value } from "./builder";
import type { Context } from "./context";
import { expression } from "./expressions";
import type { PrivateName } from "./unit";
import { readVariable, writeVariable } from "./variables";

/** Something that can be assigned to, with its object and key already worked out. */
export interface Reference {
  /** The `this` of a call through it. */
  receiver: Value;
  read(): Value;
  write(value: Value): void;
  remove?(): Value;
}

export function privateName(cx: Context, id: ES.PrivateIdentifier): PrivateName {
  return cx.unit.privateNames.findLast((names) => names.has(id.name))?.get(id.name) as PrivateName;
}

export function propertyKey(cx: Context, key: ES.Node, computed: boolean): Value {
  if (!computed && key.type === "Identifier") return cx.constant(key.name);
  return toKey(cx, key, expression(cx, key as ES.Expression));
}

/** With `object`, an object is turned into a key only if there is something to look it up in. */
function toKey(cx: Context, key: ES.Node, value: Value, object = "true"): Value {
  if (key.type !== "Literal")
    cx.attempt(`typeof ${value} === "object" && m.coerceKey(${cx.site(key)}, ${value}, ${object})`);
  return cx.compute(`m.key(${value})`);
}

export function reference(cx: Context, node: ES.Identifier | ES.MemberExpression): Reference {
  if (node.type === "MemberExpression") {
    return member(cx, node, node.object.type === "Super" ? cx.self() : expression(cx, node.object));
  }
  return {
    receiver: "undefined",
    read: () => (cx.at(node), readVariable(cx, node)),
    write: (value) => (cx.at(node), writeVariable(cx, node, value)),
  };
}

export function member(cx: Context, node: ES.MemberExpression, object: Value): Reference {
  const site = (): Value => (cx.at(node.property), cx.site(node.object));
  if (node.property.type === "PrivateIdentifier") {
    return privateMember(cx, privateName(cx, node.property), object, site);
  }
  const { property, computed } = node;
  const given = computed ? expression(cx, property) : propertyKey(cx, property, false);
  // In `a[k] = v`, `k` is turned into a key only after `v` has been worked out.
  let converted = computed ? undefined : given;
  const key = (): Value => (converted ??= toKey(cx, property, given, object));
  const isSuper = node.object.type === "Super";
  if (isSuper) cx.owner.usesSuper = true;
  const holder = isSuper ? cx.compute(`m.superHolder(${cx.placeOf("callee")})`) : object;
  return {
    receiver: object,
    read: () => cx.obtain(`m.get(${site()}, ${holder}, ${key()}, ${object})`),
    write: (value) => cx.attempt(`m.set(${site()}, ${holder}, ${key()}, ${value}, ${object})`),
    remove: () => cx.obtain(`m.remove(${site()}, ${object}, ${key()})`),
  };
}

function privateMember(
  cx: Context,
  name: PrivateName,
  object: Value,
  site: () => Value,
): Reference {
  const key = cx.constant(name.key);
  const method = (prefix: string): Value =>
    cx.compute(`m.privateMethod(${object}, ${cx.constant(prefix + name.key)})`);
  return {
    receiver: object,
    read() {
      if (name.kind === "field") return cx.obtain(`m.getPrivate(${site()}, ${object}, ${key})`);
      if (name.kind === "method") return method("");
      return cx.obtain(`m.call(${site()}, ${method("get ")}, ${object}, [])`);
    },
    write(value) {
      if (name.kind === "field") cx.attempt(`m.setPrivate(${site()}, ${object}, ${key}, ${value})`);
      else cx.attempt(`m.call(${site()}, ${method("set ")}, ${object}, [${value}])`);
    },
  };
}
