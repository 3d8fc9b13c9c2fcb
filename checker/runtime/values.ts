import type { Site } from "../compile/code";
import { lengthOf } from "./bulk";
import { call } from "./calls";
import { READ, WHOLE } from "./footprints";
import { isObject, nodeOf } from "./heap";
import type { Runtime } from "./runtime";

export function error(_m: Runtime, type: "TypeError" | "ReferenceError", message: string): Error {
  return type === "TypeError" ? new TypeError(message) : new ReferenceError(message);
}

export function regex(_m: Runtime, { pattern, flags }: { pattern: string; flags: string }): RegExp {
  return new RegExp(pattern, flags);
}

export function templateStrings(_m: Runtime, parts: { raw: string; cooked?: string }[]): object {
  const strings = parts.map(({ cooked }) => cooked ?? undefined);
  nodeOf(strings).irregular = true;
  return Object.defineProperty(strings, "raw", {
    value: parts.map(({ raw }) => raw),
    configurable: true,
  });
}

export function library(m: Runtime, name: string): unknown {
  return m.program.library(m, name);
}

export function eventLoop(m: Runtime, name: string): unknown {
  m.features.need("async");
  return m.roots.eventLoop?.[name];
}

export function abortClass(m: Runtime, name: string): unknown {
  return m.roots.abortClasses?.[name];
}

export function checkResult(_m: Runtime, result: unknown): void {
  if (!isObject(result)) throw new TypeError(`Iterator result ${String(result)} is not an object`);
}

export function toObject(value: unknown): object {
  if (value === undefined || value === null)
    throw new TypeError(`Cannot convert ${value} to an object`);
  return Object(value) as object;
}

export function isPlainArray(_m: Runtime, value: unknown): value is unknown[] {
  return (
    Array.isArray(value) &&
    Object.getPrototypeOf(value) === Array.prototype &&
    !Object.hasOwn(value, Symbol.iterator)
  );
}

export function iterator(m: Runtime, site: Site, iterable: unknown, isAsync = false): boolean {
  return call(m, site, library(m, isAsync ? "asyncIteratorOf" : "iteratorOf"), undefined, [
    iterable,
    site.text,
  ]);
}

/** Whether a built-in can walk it without running any of the program's code. */
export function iteratesNatively(m: Runtime, value: unknown): boolean {
  if (typeof value === "string" || isPlainArray(m, value)) return true;
  if (!isObject(value) || Object.hasOwn(value, Symbol.iterator)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return (
    /map|set|typed/.test(nodeOf(value).kind) &&
    prototype !== null &&
    nodeOf(prototype).kind === "intrinsic"
  );
}

/** The items of `...iterable`. */
export function list(m: Runtime, site: Site, iterable: unknown): boolean {
  if (!iteratesNatively(m, iterable))
    return call(m, site, library(m, "collect"), undefined, [iterable]);
  if (isObject(iterable)) {
    if (m.pausesAt(site)) return true;
    accessWhole(m, site, iterable, READ);
  }
  m.workOn(lengthOf(iterable));
  m.value = [...(iterable as Iterable<unknown>)];
  m.workOnEach(lengthOf(m.value));
  if (isObject(iterable)) m.observer?.used(site, iterable, "", [], m.value, false);
  return false;
}

export function accessWhole(m: Runtime, site: Site, object: object, mode: number): void {
  const node = nodeOf(object);
  if (node.kind === "intrinsic") return;
  m.access(
    site,
    node.kind === "typed-array" || node.kind === "data-view"
      ? nodeOf((object as Uint8Array).buffer)
      : node,
    WHOLE,
    mode,
  );
}

/** Notes the reads of turning values into text: through arrays, or through all objects. */
export function readDeeply(
  m: Runtime,
  site: Site,
  values: unknown[],
  through: "arrays" | "objects",
): void {
  const seen = new Set(values.filter(isObject));
  for (const object of seen) {
    const node = nodeOf(object);
    const { kind } = node;
    if (kind === "intrinsic") continue;
    if (through === "arrays" && !/array|date/.test(kind)) {
      // It becomes text by a method. One of the program's has its reads noted when it runs.
      const keys = ["toString", "valueOf", ...(object instanceof Error ? ["name", "message"] : [])];
      for (const key of keys) m.access(site, node, key, READ);
      continue;
    }
    accessWhole(m, site, object, READ);
    // That was of the bytes, and a view may have properties of its own.
    if (ArrayBuffer.isView(object)) m.access(site, node, WHOLE, READ);
    if (kind === "typed-array") continue;
    const keys = Object.keys(object);
    m.workOnEach(keys.length);
    for (const key of keys) {
      const inner: unknown = Object.getOwnPropertyDescriptor(object, key)?.value;
      if (isObject(inner)) seen.add(inner);
    }
  }
}

/** Comes before an operator that will turn an object into a primitive. */
export function coerce(m: Runtime, site: Site, ...operands: unknown[]): boolean {
  if (!operands.some(isObject)) return false;
  if (m.pausesAt(site)) return true;
  readDeeply(m, site, operands, "arrays");
  return false;
}

export function coerceKey(m: Runtime, site: Site, name: unknown, holder: unknown): boolean {
  if (isObject(name)) toObject(holder);
  return coerce(m, site, name);
}
