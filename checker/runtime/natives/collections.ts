import { isTypedArray, lengthOf } from "../bulk";
import { call } from "../calls";
import { READ, RESHAPES, SHAPE, WHOLE, WRITE } from "../footprints";
import { hide, isObject, type NativeConstructor, nodeOf } from "../heap";
import { FROZEN, NO_EXTENSIONS, SEALED } from "../properties";
import { type Cursor, cursors } from "../restore";
import type { Runtime } from "../runtime";
import { accessWhole, iteratesNatively, library, readDeeply, toObject } from "../values";
import { constructsView, isBuffer } from "./buffers";
import {
  changing,
  converting,
  implement,
  implementAll,
  oneStep,
  primitive,
  pure,
  readsSelf,
  tamed,
  viaLibrary,
} from "./define";

export const TYPED_ARRAYS = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
].map(tamed);

const WITH_CALLBACKS =
  "forEach map filter find findIndex findLast findLastIndex some every reduce reduceRight flatMap sort toSorted keys values entries";
const READING = "at includes indexOf lastIndexOf slice toReversed toSpliced with subarray";

export function installCollections(): void {
  installArrays();
  installMapsAndSets();
}

function installArrays(): void {
  // They have one parent, unless the host has mixed in another realm's.
  const typedParents = new Set(
    TYPED_ARRAYS.map((type) => Object.getPrototypeOf(type) as typeof Int8Array),
  );
  typedParents.forEach(installTypedArrays);
  for (const { prototype } of [Array, ...typedParents]) {
    const receiver = prototype === Array.prototype ? toObject : typedArray;
    implementAll(prototype, WITH_CALLBACKS, (_builtin, name) => viaLibrary(name, receiver));
    implementAll(prototype, READING, readsSelf);
    implementAll(prototype, "join toString flat", converting("arrays"));
    implementAll(prototype, "fill reverse copyWithin", changing(FROZEN));
  }
  implementAll(
    Array.prototype,
    "concat",
    oneStep((m, site, self, args) => {
      for (const part of [self, ...args]) if (Array.isArray(part)) accessWhole(m, site, part, READ);
    }),
  );
  implementAll(Array.prototype, "unshift splice", changing(NO_EXTENSIONS));
  implementAll(
    Array.prototype,
    "shift",
    changing(SEALED, (m, site, self) => {
      m.workOn(lengthOf(self));
      accessWhole(m, site, self as object, WRITE);
    }),
  );
  // These leave the other elements alone, so they do not race with a use of those.
  implementAll(
    Array.prototype,
    "push",
    changing(NO_EXTENSIONS, (m, site, self, args) => {
      const node = nodeOf(self as object);
      m.access(site, node, "length", WRITE);
      m.access(site, node, SHAPE, RESHAPES);
      args.forEach((_item, index) =>
        m.access(site, node, (self as unknown[]).length + index, WRITE),
      );
    }),
  );
  implementAll(
    Array.prototype,
    "pop",
    changing(SEALED, (m, site, self) => {
      const node = nodeOf(self as object);
      m.access(site, node, "length", WRITE);
      m.access(site, node, SHAPE, RESHAPES);
      m.access(site, node, (self as unknown[]).length - 1, WRITE);
    }),
  );

  implementAll(Array, "isArray of", pure);
  implement(Array.from, viaLibrary("from"));
  implement(Array, pure(Array));
  nodeOf(Array).construct = constructs(Array);
  for (const type of TYPED_ARRAYS) constructsFromIterable(type);
}

function typedArray(self: unknown): unknown {
  if (!isTypedArray(self)) throw new TypeError("This method needs a typed array to work on");
  return self;
}

function installTypedArrays(parent: typeof Int8Array): void {
  implementAll(
    parent.prototype,
    "set",
    changing(FROZEN, (m, site, self, args) => {
      readDeeply(m, site, args, "objects");
      accessWhole(m, site, self as object, WRITE);
    }),
  );
  implementAll(parent, "of", pure);
  implement(parent.from, viaLibrary("typedFrom"));
}

export function constructs(type: unknown): NativeConstructor {
  return (m, _site, args, newTarget) => {
    m.value = Reflect.construct(type as ObjectConstructor, args, newTarget as ObjectConstructor);
    return false;
  };
}

function constructsFromIterable(type: object, readsPairs = false): void {
  const [create, createView] = [constructs(type), constructsView(type)];
  nodeOf(type).construct = (m, site, args, newTarget) => {
    const [source] = args;
    if (!isObject(source)) return create(m, site, args, newTarget);
    if (isBuffer(source)) return createView(m, site, args, newTarget);
    if (!iteratesNatively(m, source)) {
      return call(m, site, library(m, "constructFromIterable"), undefined, [
        type,
        source,
        newTarget,
      ]);
    }
    if (m.pausesAt(site)) return true;
    accessWhole(m, site, source, READ);
    m.workOnEach(source instanceof Map || source instanceof Set ? source.size : lengthOf(source));
    if (readsPairs && Array.isArray(source)) {
      for (const pair of source) if (isObject(pair)) accessWhole(m, site, pair, READ);
    }
    return create(m, site, args, newTarget);
  };
}

/** For each key that some iterator has visited, an object that stands for that entry. */
const VISITS = "visits";

function forget(m: Runtime, collection: unknown, keys?: unknown[]): void {
  const visits = nodeOf(collection as object).hidden?.get(VISITS) as
    Map<unknown, object> | undefined;
  if (!visits) return;
  m.journal.touch(nodeOf(visits));
  if (keys) visits.delete(keys[0]);
  else visits.clear();
}

function installMapsAndSets(): void {
  for (const { prototype } of [Map, Set]) {
    const { has } = prototype;
    // The real method throws on any other kind of receiver.
    const own = (self: unknown): unknown => (Reflect.apply(has, self, []), self);
    implementAll(prototype, "get has", readsSelf);
    implementAll(prototype, "set add", changing(FROZEN));
    implementAll(prototype, "delete clear", (builtin, name) =>
      changing(FROZEN, (m, site, self, args) => {
        accessWhole(m, site, self as object, WRITE);
        forget(m, self, name === "delete" ? args : undefined);
      })(builtin, name),
    );
    implement(prototype.forEach, viaLibrary("forEachEntry", own));
    implement(prototype.keys, viaLibrary("entryKeys", own));
    implement(prototype.values, viaLibrary("entryValues", own));
    implement(prototype.entries, viaLibrary("entryPairs", own));
  }
  constructsFromIterable(Map, true);
  constructsFromIterable(Set);
}

/**
 * `$nextEntry(collection, seen)`: the first `[key, value]` that an iterator has not seen. V8's own
 * iterators cannot be hashed or put back. An entry that is deleted and added again is a new one.
 */
export function nextEntry(): object {
  return primitive((m, site, _self, args) => {
    const [collection, seen] = args as [object, Set<object>];
    const node = nodeOf(collection);
    if (m.pausesAt(site)) return true;
    m.access(site, node, WHOLE, READ);
    if (!node.hidden?.has(VISITS)) {
      m.journal.touch(node);
      hide(node, VISITS, new Map());
    }
    const visits = node.hidden?.get(VISITS) as Map<unknown, object>;
    const { entries } = node.kind === "map" ? Map.prototype : Set.prototype;
    m.value = undefined;
    const cursor = cursors.get(seen) ?? (entries.call(collection as never) as Cursor);
    cursors.delete(seen);
    // A built-in iterator has no `return`, so leaving this loop leaves it where it is.
    for (const entry of cursor) {
      const visit = visits.get(entry[0]) ?? {};
      if (seen.has(visit)) continue;
      m.journal.touch(nodeOf(visits));
      m.journal.touch(nodeOf(seen));
      visits.set(entry[0], visit);
      seen.add(visit);
      cursors.set(seen, cursor);
      m.value = entry;
      break;
    }
    m.observer?.used(site, collection, "next", [], m.value, false);
    return false;
  });
}
