import { List, modelOf } from "../../kernel/model";
import { AtomicModel } from "../../kernel/objects/atomic";
import { ThreadModel } from "../../kernel/thread";
import { ATOMIC_VALUE } from "../counters/cells";
import { Frame } from "./frame";
import { ATTRIBUTES, type Hasher, HOLE, SECTION } from "./hasher";
import type { Box, HeapNode } from "./heap";

const NONE: never[] = [];

/** One object's own contents at one moment: enough to hash it, and to put it back. */
export class Snapshot {
  a = 0;
  b = 0;
  refs: HeapNode[] = NONE;
  folded: number[] = NONE;
  keys: PropertyKey[] = NONE;
  /** By key: the value, or for an irregular object the whole descriptor. */
  values: unknown[] = NONE;
  described = false;
  /** Elements, entries, bytes, or the one value of a box or a date. */
  items: unknown[] = NONE;
  hidden: Map<string, unknown> | undefined = undefined;
  prototype: object | null = null;
}

/** A short stack is hashed as one object, which saves a visit to each of its frames. */
const FLAT_STACK = 12;

export function snapshotOf(node: HeapNode, hasher: Hasher): Snapshot {
  return node.snapshot ?? (node.snapshot = capture(node, hasher));
}

function capture(node: HeapNode, hasher: Hasher): Snapshot {
  const snapshot = new Snapshot();
  const { target, kind } = node;
  if (kind === "frame") {
    captureFrame(target as Frame, hasher);
  } else {
    if (kind === "box") {
      hasher.begin();
      snapshot.items = [(target as Box).value];
      hasher.maskable(snapshot.items[0], node.group?.isMasked(0));
    } else if (kind === "model") {
      captureModel(node, snapshot, hasher);
    } else {
      captureObject(node, snapshot, hasher);
    }
    if (node.hidden?.size) {
      snapshot.hidden = new Map(node.hidden);
      hasher.word(SECTION);
      for (const [key, value] of node.hidden) {
        hasher.constant(key);
        hasher.maskable(value, key.startsWith("#") && node.group?.isMasked(key));
      }
    }
  }
  hasher.counters?.group(node, hasher.refs);
  snapshot.folded = hasher.folded;
  snapshot.a = hasher.a;
  snapshot.b = hasher.b;
  snapshot.refs = hasher.refs;
  return snapshot;
}

function captureModel({ target, group }: HeapNode, snapshot: Snapshot, hasher: Hasher): void {
  const values = (snapshot.values = Object.values(target));
  // A thread's stack is hashed as a part of it, which saves a visit and helps to sort threads.
  const stack =
    target instanceof ThreadModel && target.context instanceof Frame ? target.context : undefined;
  if (stack) hasher.resume(snapshotOf(stack.node, hasher));
  else hasher.begin();
  hasher.constant(target.constructor);
  if (target instanceof AtomicModel)
    return hasher.maskable(target.value, group?.isMasked(ATOMIC_VALUE));
  // Most fields of a thread are unset most of the time, so one word stands for each run of them.
  let skipped = 0;
  for (const value of values) {
    if (value === undefined || value === stack || value === false || isEmptyList(value)) {
      skipped = (skipped << 2) | (value === undefined ? 1 : value === false ? 2 : 3);
      if (skipped < 1 << 26) continue;
      hasher.skipped(skipped);
    } else {
      if (skipped !== 0) hasher.skipped(skipped);
      hasher.value(value);
    }
    skipped = 0;
  }
  hasher.skipped(skipped);
}

function isEmptyList(value: unknown): boolean {
  return typeof value === "object" && value instanceof List && value.items.length === 0;
}

/** Whether a model that was touched is as it was. Other objects are not worth the look. */
export function isUnchanged({ target, kind, hidden }: HeapNode, before: Snapshot): boolean {
  if (kind !== "model" || hidden || target instanceof ThreadModel) return false;
  return Object.values(target).every((value, index) => Object.is(value, before.values[index]));
}

function captureFrame(frame: Frame, hasher: Hasher): void {
  const { parent, code, pc, r } = frame;
  const below = parent && frame.depth <= FLAT_STACK ? snapshotOf(parent.node, hasher) : undefined;
  if (below) {
    hasher.resume(below);
  } else {
    hasher.begin();
    hasher.value(parent);
  }
  hasher.word(code.id);
  hasher.word(pc);
  hasher.value(frame.constructed);
  const cells = hasher.counters?.registersOf(code);
  for (const register of code.live[pc]) hasher.maskable(r[register], cells?.[register]?.masked);
}

function captureObject(node: HeapNode, snapshot: Snapshot, hasher: Hasher): void {
  const { target, kind, closure, group } = node;
  hasher.begin();
  hasher.constant(kind);
  hasher.value((snapshot.prototype = Object.getPrototypeOf(target) as object | null));
  if (closure) {
    hasher.word(closure.code.id);
    hasher.values(closure.captures);
    hasher.value(closure.home);
  }
  if (node.slots) hasher.values(node.slots);
  hasher.value(modelOf(target));
  const items = (snapshot.items = itemsOf(node));
  const masksItems = kind === "array" && group?.isMasked(0);
  hasher.word(items.length);
  for (let index = 0; index < items.length; index++) {
    if (items[index] === undefined && !(index in items)) hasher.word(HOLE);
    else hasher.maskable(items[index], masksItems);
  }
  snapshot.keys = namedKeys(node);
  snapshot.described = node.irregular;
  snapshot.values = [];
  for (const key of snapshot.keys) {
    hasher.constant(key);
    if (node.irregular) {
      const descriptor = Object.getOwnPropertyDescriptor(target, key) as PropertyDescriptor;
      snapshot.values.push(descriptor);
      hashDescriptor(descriptor, hasher, group?.isMasked(key));
    } else {
      const value = (target as Record<PropertyKey, unknown>)[key];
      snapshot.values.push(value);
      hasher.maskable(value, group?.isMasked(key));
    }
  }
}

/** Plain data hashes as it does in a regular object, so the flag itself is not state. */
function hashDescriptor(
  { value, get, set, writable, enumerable }: PropertyDescriptor,
  hasher: Hasher,
  isMasked: boolean | undefined,
): void {
  if (writable && enumerable) return hasher.maskable(value, isMasked);
  hasher.word(ATTRIBUTES);
  hasher.values([value, get, set, writable, enumerable]);
}

/** The longest array that a state may hold. Each change copies it. */
export const MOST_ITEMS = 200_000;

export class TooLarge {}

function itemsOf({ target, kind }: HeapNode): unknown[] {
  const items: unknown[] = [];
  switch (kind) {
    case "array": {
      const array = target as unknown[];
      if (array.length > MOST_ITEMS) throw new TooLarge();
      items.length = array.length;
      for (let index = 0; index < array.length; index++) {
        if (array[index] !== undefined || index in array) items[index] = array[index];
      }
      return items;
    }
    case "map":
      Map.prototype.forEach.call(target, (value, key) => items.push(key, value));
      break;
    case "set":
      Set.prototype.forEach.call(target, (value) => items.push(value));
      break;
    case "data-view":
    case "typed-array": {
      const { buffer, byteOffset, byteLength } = target as ArrayBufferView;
      return [buffer, byteOffset, byteLength];
    }
    case "buffer":
      if ((target as ArrayBuffer).byteLength > MOST_ITEMS * 4) throw new TooLarge();
      return Array.from(new Uint8Array(target as ArrayBuffer));
    case "wrapper":
      return [unwrapped(target)];
    case "date":
      return [Date.prototype.getTime.call(target)];
    default:
      return NONE;
  }
  if (items.length > MOST_ITEMS) throw new TooLarge();
  return items;
}

/** Only a wrapper's own type's `valueOf` accepts it. */
function unwrapped(wrapper: object): unknown {
  const accepted = [Number, String, Boolean, BigInt, Symbol].flatMap(({ prototype }) => {
    try {
      return [Reflect.apply(prototype.valueOf, wrapper, []) as unknown];
    } catch {
      return [];
    }
  });
  return accepted[0];
}

export function isIndex(key: PropertyKey): boolean {
  return typeof key !== "symbol" && String(Number(key) >>> 0) === String(key);
}

/** The own keys that `itemsOf` does not cover. */
function namedKeys({ target, kind, irregular, hidden }: HeapNode): PropertyKey[] {
  const indexed = kind === "array" || kind === "typed-array";
  if (!irregular) return indexed ? NONE : Object.keys(target);
  const keys = Reflect.ownKeys(target);
  if (indexed) return keys.filter((key) => key !== "length" && !isIndex(key));
  if (kind !== "function") return keys;
  // A function's `name`, `length` and `prototype` count only once the program has used them.
  return keys.filter((key) => !isImplicit(key) || hidden?.has(key as string));
}

export function isImplicit(key: PropertyKey): boolean {
  return key === "name" || key === "length" || key === "prototype";
}
