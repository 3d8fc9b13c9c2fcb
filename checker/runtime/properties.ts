import type { Site } from "../compile/code";
import { call } from "./calls";
import { hasOnlyGetter } from "./describe";
import { READ, RESHAPES, SHAPE, WHOLE, WRITE } from "./footprints";
import { type HeapNode, hide, isObject, nodeOf, UNSET } from "./heap";
import { plainData } from "./restore";
import type { Runtime } from "./runtime";
import { isImplicit, isIndex } from "./snapshot";

type Fields = Record<PropertyKey, unknown>;

/** How far `Object.freeze` and its kin have gone. The real ones could not be undone. */
export const LOCK = "lock";
export const [NO_EXTENSIONS, SEALED, FROZEN] = [1, 2, 3];

/** Marks a buffer whose views may have elements of different sizes. */
export const ALIASED = "aliased";

export function lockOf(node: HeapNode): number {
  return node.kind === "intrinsic" ? FROZEN : ((node.hidden?.get(LOCK) as number) ?? 0);
}

/** One key for each location: `a[1]` and `a["1"]` are the same. */
export function key(_m: Runtime, value: unknown): PropertyKey {
  if (typeof value === "number") return value >>> 0 === value ? value >>> 0 : String(value);
  if (typeof value === "symbol") return value;
  const text = isObject(value) ? Reflect.ownKeys({ [value as never]: 0 })[0] : String(value);
  return isIndex(text) ? Number(text) : text;
}

/** Notes an access to one property. Views of one buffer share its bytes. */
function accessProperty(
  m: Runtime,
  site: Site,
  node: HeapNode,
  name: PropertyKey,
  mode: number,
): void {
  if (node.kind !== "typed-array" || typeof name !== "number")
    return m.access(site, node, name, mode);
  const view = node.target as Uint8Array;
  const buffer = nodeOf(view.buffer);
  const first = view.byteOffset + name * view.BYTES_PER_ELEMENT;
  const bytes = buffer.hidden?.has(ALIASED) ? view.BYTES_PER_ELEMENT : 1;
  for (let byte = 0; byte < bytes; byte++) m.access(site, buffer, first + byte, mode);
}

export function get(
  m: Runtime,
  site: Site,
  object: unknown,
  name: PropertyKey,
  receiver: unknown,
): boolean {
  if (!isObject(object)) {
    if (name === "__proto__") refuseProto(m);
    m.value = (object as Fields)[name];
    return false;
  }
  const node = nodeOf(object);
  if (node.irregular || node.kind === "function") return getSlowly(m, site, node, name, receiver);
  if (!Object.hasOwn(object, name)) return getInherited(m, site, node, name, receiver);
  if (m.pausesAt(site)) return true;
  accessProperty(m, site, node, name, READ);
  m.value = (object as Fields)[name];
  m.observer?.read(site, object, name, m.value);
  return false;
}

/** The common cases of `getSlowly`: a method of a built-in, or of the object's own class. */
function getInherited(
  m: Runtime,
  site: Site,
  node: HeapNode,
  name: PropertyKey,
  receiver: unknown,
): boolean {
  const prototype = Object.getPrototypeOf(node.target) as object | null;
  const parent = prototype && nodeOf(prototype);
  if (parent?.kind === "intrinsic") {
    m.value = (node.target as Fields)[name];
    if (typeof m.value === "function") return false;
  } else if (
    parent?.kind === "object" &&
    !parent.hasAccessors &&
    !m.observer &&
    Object.hasOwn(parent.target, name)
  ) {
    if (m.pausesAt(site)) return true;
    m.access(site, node, name, READ);
    m.access(site, parent, name, READ);
    m.value = (node.target as Fields)[name];
    return false;
  }
  return getSlowly(m, site, node, name, receiver);
}

function refuseProto(m: Runtime): never {
  m.refuse("`__proto__`", "Use a class, or `Object.getPrototypeOf`.");
}

/** The program's own objects on the way to a property, and the built-in one where that ends. */
function lookUp(
  m: Runtime,
  start: HeapNode,
  name: PropertyKey,
): [HeapNode[], HeapNode | undefined] {
  if (name === "__proto__") refuseProto(m);
  const chain: HeapNode[] = [];
  for (let node = start; ;) {
    if (node.kind === "intrinsic") return [chain, node];
    if (node.kind === "function" && isImplicit(name)) materialise(m, node, name as string);
    chain.push(node);
    const parent = Object.hasOwn(node.target, name)
      ? null
      : (Object.getPrototypeOf(node.target) as object | null);
    if (parent === null) return [chain, undefined];
    node = nodeOf(parent);
  }
}

/** Makes a function's `name`, `length` or `prototype` part of its state, on first use. */
export function materialise(m: Runtime, node: HeapNode, name: string): void {
  if (!node.closure || node.hidden?.has(name)) return;
  m.journal.touch(node);
  node.irregular = true;
  hide(node, name, true);
  const { code } = node.closure;
  if (name !== "prototype") {
    Object.defineProperty(node.target, name, {
      value: name === "name" ? code.name : code.arity,
      configurable: true,
    });
  } else if (Object.hasOwn(node.target, name)) {
    const prototype = Object.defineProperty({}, "constructor", {
      ...plainData(node.target),
      enumerable: false,
    });
    nodeOf(prototype).irregular = true;
    (node.target as Fields).prototype = prototype;
  }
}

function descriptorIn(
  node: HeapNode | undefined,
  name: PropertyKey,
): PropertyDescriptor | undefined {
  return node?.irregular ? Object.getOwnPropertyDescriptor(node.target, name) : undefined;
}

function getSlowly(
  m: Runtime,
  site: Site,
  node: HeapNode,
  name: PropertyKey,
  receiver: unknown,
): boolean {
  const [chain, builtIn] = lookUp(m, node, name);
  const holder = chain.at(-1);
  let value: unknown;
  if (builtIn) {
    value = Reflect.get(builtIn.target, name, receiver);
    if (!holder || typeof value === "function") {
      m.value = value;
      return false;
    }
  } else if (holder) {
    const descriptor = descriptorIn(holder, name);
    if (descriptor?.get) return call(m, site, descriptor.get, receiver, []);
    value = (holder.target as Fields)[name];
  }
  if (m.pausesAt(site)) return true;
  const isSize = name === "size" && (node.kind === "map" || node.kind === "set");
  for (const each of chain)
    accessProperty(m, site, each, isSize && each === node ? WHOLE : name, READ);
  m.value = value;
  m.observer?.read(
    site,
    (builtIn || !Object.hasOwn(holder?.target ?? {}, name) ? node : (holder ?? node)).target,
    name,
    value,
  );
  return false;
}

export function set(
  m: Runtime,
  site: Site,
  object: unknown,
  name: PropertyKey,
  value: unknown,
  receiver: unknown,
): boolean {
  if (!isObject(object)) {
    (object as Fields)[name] = value;
    return false;
  }
  const node = nodeOf(object);
  const isPlain = node.kind === "object" || (node.kind === "array" && name !== "length");
  if (
    !isPlain ||
    node.irregular ||
    object !== receiver ||
    typeof value === "function" ||
    !Object.hasOwn(object, name)
  ) {
    return setSlowly(m, site, node, name, value, receiver as object);
  }
  if (m.pausesAt(site)) return true;
  const previous = (object as Fields)[name];
  m.access(site, node, name, WRITE);
  (object as Fields)[name] = value;
  m.observer?.wrote(site, object, name, value, previous);
  return false;
}

function setSlowly(
  m: Runtime,
  site: Site,
  start: HeapNode,
  name: PropertyKey,
  value: unknown,
  receiver: object,
): boolean {
  const [chain, builtIn] = lookUp(m, start, name);
  const descriptor = builtIn ? undefined : descriptorIn(chain.at(-1), name);
  if (descriptor?.set) return call(m, site, descriptor.set, receiver, [value]);
  if (descriptor?.get || (builtIn && hasOnlyGetter(builtIn.target, name))) {
    throw new TypeError(`Cannot set property ${String(name)}, which has only a getter`);
  }
  if (descriptor?.writable === false) throw readOnly(name);
  return define(m, site, receiver, name, value);
}

function readOnly(name: PropertyKey): TypeError {
  return new TypeError(`Cannot assign to read only property '${String(name)}' of object`);
}

/** Creates or replaces an own property, whatever the prototypes say. */
export function define(
  m: Runtime,
  site: Site,
  object: object,
  name: PropertyKey,
  value: unknown,
): boolean {
  const node = nodeOf(object);
  if (node.kind === "intrinsic") throw readOnly(name);
  if (m.pausesAt(site)) return true;
  const exists = Object.hasOwn(object, name);
  if (lockOf(node) >= (exists ? FROZEN : NO_EXTENSIONS)) {
    m.access(site, node, name, READ);
    throw exists
      ? readOnly(name)
      : new TypeError(`Cannot add property ${String(name)}, object is not extensible`);
  }
  const previous = exists ? Object.getOwnPropertyDescriptor(object, name)?.value : UNSET;
  if (node.kind === "array" && name === "length") m.access(site, node, WHOLE, WRITE);
  else accessProperty(m, site, node, name, WRITE);
  if (!exists) m.access(site, node, SHAPE, RESHAPES);
  if (node.kind === "array" && typeof name === "number" && name >= (object as unknown[]).length) {
    m.access(site, node, "length", RESHAPES);
  }
  store(m, node, name, value, exists);
  m.observer?.wrote(
    site,
    object,
    name,
    node.kind === "typed-array" ? (object as Fields)[name] : value,
    previous,
  );
  return false;
}

function store(
  m: Runtime,
  node: HeapNode,
  name: PropertyKey,
  value: unknown,
  exists: boolean,
): void {
  const indexed = node.kind === "array" || node.kind === "typed-array";
  if (typeof value === "function") checkHook(m, name, value);
  if (
    indexed &&
    (typeof name === "number" ||
      name === "length" ||
      (node.kind === "typed-array" && !Number.isNaN(Number(String(name)))))
  ) {
    (node.target as Fields)[name] = value;
    return;
  }
  if (indexed || typeof name === "symbol") node.irregular = true;
  if (node.kind === "function" && isImplicit(name)) materialise(m, node, name as string);
  const isData = exists && "value" in (Object.getOwnPropertyDescriptor(node.target, name) ?? {});
  Object.defineProperty(node.target, name, isData ? { value } : plainData(value));
}

/** A built-in that called another directly would do so behind the checker's back. */
export function checkHook(m: Runtime, name: PropertyKey, value: object): void {
  const isHook =
    typeof name === "symbol"
      ? name !== Symbol.iterator && name !== Symbol.asyncIterator
      : /^(toString|valueOf|toJSON|join|exec|set|add)$/.test(String(name));
  if (isHook && !nodeOf(value).closure) {
    m.refuse(`A built-in function as \`${String(name)}\``, `Wrap it in an arrow function.`);
  }
}

/** Adds to an object that no other code has seen yet. */
export function defineFresh(m: Runtime, object: object, name: PropertyKey, value: unknown): void {
  const node = nodeOf(object);
  m.journal.touch(node);
  store(m, node, name, value, false);
}

export function append(m: Runtime, array: unknown[], value: unknown): void {
  defineFresh(m, array, array.length, value);
}

export function remove(m: Runtime, site: Site, object: unknown, name: PropertyKey): boolean {
  if (isObject(object)) {
    const node = nodeOf(object);
    if (m.pausesAt(site)) return true;
    const isFixed = lockOf(node) >= SEALED || node.hidden?.has(fixedKey(name));
    if (node.kind === "function" && isImplicit(name)) materialise(m, node, name as string);
    if (node.kind === "intrinsic" || (isFixed && Object.hasOwn(object, name))) {
      throw new TypeError(`Cannot delete property '${String(name)}' of object`);
    }
    m.access(site, node, name, WRITE);
    m.access(site, node, SHAPE, RESHAPES);
    m.observer?.wrote(
      site,
      object,
      name,
      undefined,
      Object.getOwnPropertyDescriptor(object, name)?.value,
    );
  }
  m.value = delete (object as Fields)[name];
  return false;
}

/** The hidden key that marks a property as not configurable. */
export function fixedKey(name: PropertyKey): string {
  return `fixed ${String(name)}`;
}

export function has(m: Runtime, site: Site, object: unknown, name: PropertyKey): boolean {
  if (isObject(object)) {
    if (m.pausesAt(site)) return true;
    for (const node of lookUp(m, nodeOf(object), name)[0]) m.access(site, node, name, READ);
  }
  m.value = name in (object as object);
  return false;
}
