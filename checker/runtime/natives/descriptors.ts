// A real property stays configurable, and a real object extensible, so that a step can be undone.
// What the program has fixed or locked is in the hidden state, and these functions put it together.
import type { Site } from "../../compile/code";
import { READ, RESHAPES, SHAPE, WRITE } from "../footprints";
import { type HeapNode, hide, isObject, type Native, nodeOf } from "../heap";
import { checkHook, fixedKey, FROZEN, key, lockOf, materialise, SEALED } from "../properties";
import type { Runtime } from "../runtime";
import { isImplicit } from "../snapshot";
import { accessWhole, toObject } from "../values";

const FIELDS = ["enumerable", "configurable", "value", "writable", "get", "set"];

export function descriptorOf(
  m: Runtime,
  node: HeapNode,
  name: PropertyKey,
): PropertyDescriptor | undefined {
  if (node.kind === "function" && isImplicit(name)) materialise(m, node, name as string);
  const real = Object.getOwnPropertyDescriptor(node.target, name);
  if (!real) return undefined;
  // A hardened realm keeps some built-in values behind accessors.
  const { originalValue: value } = (real.get ?? {}) as { originalValue?: unknown };
  if (node.kind === "intrinsic" && value !== undefined)
    return { value, writable: false, enumerable: real.enumerable, configurable: false };
  if (lockOf(node) >= SEALED || node.hidden?.has(fixedKey(name))) real.configurable = false;
  if (lockOf(node) >= FROZEN && real.writable) real.writable = false;
  return real;
}

export const getOwnPropertyDescriptor: Native = (m, site, _self, [object, given]) => {
  const node = nodeOf(toObject(object));
  if (m.pausesAt(site)) return true;
  const name = key(m, given);
  if (node.kind === "typed-array") accessWhole(m, site, node.target, READ);
  m.access(site, node, name, READ);
  m.value = descriptorOf(m, node, name);
  return false;
};

export const defineProperty: Native = (m, site, _self, [object, given, attributes]) => {
  if (!isObject(object) || !isObject(attributes))
    throw new TypeError(
      "Object.defineProperty needs an object, and an object that describes the property",
    );
  const node = nodeOf(object);
  if (node.kind === "intrinsic") throw new TypeError("Cannot change a built-in");
  if (m.pausesAt(site)) return true;
  const name = key(m, given);
  accessWhole(m, site, attributes, READ);
  m.access(site, node, name, READ);
  const next = outcomeOf(m, node, name, attributes);
  if (/array/.test(node.kind) && (typeof name === "number" || name === "length")) {
    if (!next.writable || (name !== "length" && !(next.enumerable && next.configurable)))
      m.refuse("An array's element or length with attributes of its own", "Assign to it.");
    accessWhole(m, site, object, WRITE);
    Reflect.set(object, name, next.value);
  } else {
    store(m, site, node, name, next);
  }
  m.value = object;
  return false;
};

/** Lets the real built-in apply its rules, to a stand-in with that one property. */
function outcomeOf(
  m: Runtime,
  node: HeapNode,
  name: PropertyKey,
  attributes: object,
): PropertyDescriptor {
  const wanted = Object.fromEntries(
    FIELDS.flatMap((field) =>
      field in attributes ? [[field, Reflect.get(attributes, field)]] : [],
    ),
  ) as PropertyDescriptor;
  const [standIn, present] = [{}, descriptorOf(m, node, name)];
  if (present) Object.defineProperty(standIn, name, present);
  if (lockOf(node) > 0) Object.preventExtensions(standIn);
  Object.defineProperty(standIn, name, wanted);
  if (typeof wanted.value === "function") checkHook(m, name, wanted.value as object);
  if ([wanted.get, wanted.set].some((accessor) => accessor && !nodeOf(accessor).closure))
    m.refuse("A built-in function as an accessor", "Wrap it in a function.");
  return Object.getOwnPropertyDescriptor(standIn, name) as PropertyDescriptor;
}

function store(
  m: Runtime,
  site: Site,
  node: HeapNode,
  name: PropertyKey,
  next: PropertyDescriptor,
): void {
  const real = Object.getOwnPropertyDescriptor(node.target, name);
  // Such as a function's `prototype`.
  const isReallyFixed = real?.configurable === false;
  if (isReallyFixed && real.writable && !next.writable)
    m.refuse(`A read-only \`${String(name)}\``, "Leave it writable.");
  m.access(site, node, name, WRITE);
  m.access(site, node, SHAPE, RESHAPES);
  node.irregular = node.hasAccessors = true;
  if (!next.configurable) hide(node, fixedKey(name), true);
  Object.defineProperty(node.target, name, { ...next, configurable: !isReallyFixed });
}
