import type { Site } from "../compile/code";
import { dataOf } from "./describe";
import { BENIGN, READ, WRITE } from "./footprints";
import { type Box, type Closure, type HeapNode, hide, isObject, nodeOf, UNSET } from "./heap";
import { materialise } from "./properties";
import type { Runtime } from "./runtime";
import { isImplicit } from "./snapshot";

const FIELDS = "fields";

function closureOf(method: object): Closure {
  return nodeOf(method).closure as Closure;
}

export function withHome(_m: Runtime, method: object, home: object): object {
  const closure = closureOf(method);
  if (closure.code.usesSuper) closure.home = home;
  return method;
}

export function isConstructor(value: unknown): value is { prototype: object } {
  if (typeof value !== "function") return false;
  const { closure, construct } = nodeOf(value);
  return closure ? !/arrow|method/.test(closure.code.kind) : construct !== undefined;
}

export function prototypeOf(m: Runtime, type: { prototype: object }): object {
  materialise(m, nodeOf(type), "prototype");
  return type.prototype;
}

/** `heritage` is empty for a class with no `extends`. Returns the prototype. */
export function defineClass(m: Runtime, type: { prototype: object }, heritage: unknown[]): object {
  const prototype = prototypeOf(m, type);
  materialise(m, nodeOf(type), "name");
  Object.defineProperty(type, "prototype", { writable: false });
  withHome(m, type, prototype);
  if (heritage.length === 0) return prototype;
  const [parent] = heritage;
  if (parent === null) return Object.setPrototypeOf(prototype, null) as object;
  if (!isConstructor(parent))
    throw new TypeError("Class extends a value that is not a constructor");
  Object.setPrototypeOf(type, parent);
  Object.setPrototypeOf(prototype, prototypeOf(m, parent));
  return prototype;
}

export function defineMethod(
  m: Runtime,
  holder: object,
  name: PropertyKey,
  method: () => unknown,
  kind: "init" | "method" | "get" | "set",
  enumerable: boolean,
): void {
  const node = nodeOf(holder);
  m.journal.touch(node);
  node.irregular = true;
  node.hasAccessors ||= kind === "get" || kind === "set";
  withHome(m, method, holder);
  nameFunction(m, method, name, kind === "get" || kind === "set" ? `${kind} ` : "");
  if (node.kind === "function" && isImplicit(name)) materialise(m, node, name as string);
  const content =
    kind === "get" || kind === "set" ? { [kind]: method } : { value: method, writable: true };
  Object.defineProperty(holder, name, { ...content, enumerable, configurable: true });
}

/** For a function that has just been made, and whose name the compiler could not know. */
export function nameFunction(m: Runtime, value: object, key: PropertyKey, prefix = ""): void {
  const described = typeof key === "symbol" ? key.description && `[${key.description}]` : key;
  const name = `${prefix}${described ?? ""}`;
  const node = nodeOf(value);
  if (name === node.closure?.code.name) return;
  materialise(m, node, "name");
  // A class may have a static member called `name`.
  if (dataOf(value, "name") === node.closure?.code.name)
    Object.defineProperty(value, "name", { value: name });
}

/** `__proto__: prototype` in an object literal. */
export function inherit(m: Runtime, object: object, prototype: unknown): void {
  if (prototype !== null && !isObject(prototype)) return;
  m.journal.touch(nodeOf(object));
  Object.setPrototypeOf(object, prototype);
}

function hideFresh(m: Runtime, holder: object, key: string, value: unknown): void {
  const node = nodeOf(holder);
  m.journal.touch(node);
  hide(node, key, value);
}

export function definePrivateMethod(m: Runtime, holder: object, key: string, method: object): void {
  hideFresh(m, holder, key, withHome(m, method, holder));
}

export function defineFields(
  m: Runtime,
  type: object,
  prototype: object,
  initialiser: object,
): void {
  hideFresh(m, type, FIELDS, withHome(m, initialiser, prototype));
}

export function fieldsOf(_m: Runtime, type: object): unknown {
  return nodeOf(type).hidden?.get(FIELDS);
}

export function parentClass(_m: Runtime, type: object): unknown {
  return Object.getPrototypeOf(type);
}

export function superHolder(_m: Runtime, method: object): unknown {
  return Object.getPrototypeOf(closureOf(method).home);
}

export function constructed(_m: Runtime, self: Box): unknown {
  if (self.value !== UNSET) return self.value;
  throw new ReferenceError("Must call super constructor in derived class before accessing 'this'");
}

export function bindSelf(m: Runtime, self: Box, value: unknown): void {
  if (self.value !== UNSET) throw new ReferenceError("Super constructor may only be called once");
  m.journal.touch(nodeOf(self));
  self.value = value;
}

export function derivedResult(m: Runtime, returned: unknown, self: Box): unknown {
  if (isObject(returned)) return returned;
  if (returned === undefined) return constructed(m, self);
  throw new TypeError("Derived constructors may only return object or undefined");
}

/** A private key is the name, a space, and what tells its class from others. */
function privateLabel(key: string): string {
  return (/#\S+/.exec(key) as RegExpExecArray)[0];
}

function lacksPrivate(key: string): TypeError {
  return new TypeError(
    `Cannot use private member ${privateLabel(key)} of an object whose class did not declare it`,
  );
}

function holderOfField(object: unknown, key: string): HeapNode {
  const node = isObject(object) ? nodeOf(object) : undefined;
  if (!node?.hidden?.has(key)) throw lacksPrivate(key);
  return node;
}

/** The private fields of the library's classes stand for the insides of a built-in. */
function modeOf(m: Runtime, mode: number): number {
  return m.frame.code.author === "library" ? mode | BENIGN : mode;
}

export function getPrivate(m: Runtime, site: Site, object: object, key: string): boolean {
  if (m.pausesAt(site)) return true;
  if (isObject(object)) m.access(site, nodeOf(object), key, modeOf(m, READ));
  m.value = holderOfField(object, key).hidden?.get(key);
  m.observer?.read(site, object, privateLabel(key), m.value);
  return false;
}

export function setPrivate(
  m: Runtime,
  site: Site,
  object: object,
  key: string,
  value: unknown,
): boolean {
  holderOfField(object, key);
  return writePrivate(m, site, object, key, value);
}

export function definePrivate(
  m: Runtime,
  site: Site,
  object: object,
  key: string,
  value: unknown,
): boolean {
  if (nodeOf(object).hidden?.has(key))
    throw new TypeError(`Cannot initialize ${privateLabel(key)} twice on the same object`);
  return writePrivate(m, site, object, key, value);
}

function writePrivate(
  m: Runtime,
  site: Site,
  object: object,
  key: string,
  value: unknown,
): boolean {
  const node = nodeOf(object);
  if (node.kind === "intrinsic") throw new TypeError("Cannot add a private field to a built-in");
  if (m.pausesAt(site)) return true;
  const previous = node.hidden?.has(key) ? node.hidden.get(key) : UNSET;
  m.access(site, node, key, modeOf(m, WRITE));
  hide(node, key, value);
  m.observer?.wrote(site, object, privateLabel(key), value, previous);
  return false;
}

/** Private methods are kept once, on the prototype, and not on each instance. */
function findPrivate(object: unknown, key: string): HeapNode | undefined {
  for (let holder = object; isObject(holder); holder = Object.getPrototypeOf(holder)) {
    if (nodeOf(holder).hidden?.has(key)) return nodeOf(holder);
  }
  return undefined;
}

export function privateMethod(_m: Runtime, object: unknown, key: string): unknown {
  const holder = findPrivate(object, key);
  if (!holder) throw lacksPrivate(key);
  return holder.hidden?.get(key);
}

export function hasPrivate(_m: Runtime, object: unknown, key: string): boolean {
  if (!isObject(object)) throw new TypeError("Cannot use 'in' operator on a primitive");
  return [key, `get ${key}`, `set ${key}`].some((each) => findPrivate(object, each));
}
