import type { Box, HeapNode } from "./heap";
import { isImplicit, type Snapshot } from "./snapshot";

type Fields = Record<PropertyKey, unknown>;

export type Cursor = IterableIterator<[unknown, unknown]>;

/**
 * For the set of entries that an iterator has seen: a real iterator that has passed no others. It is
 * no state, and only saves looking from the start each time. It is void once the set is put back.
 */
export const cursors = new WeakMap<object, Cursor>();

/** Changes an object that is as `from` says into what `to` says. */
export function restore(node: HeapNode, from: Snapshot, to: Snapshot): void {
  const { target, kind } = node;
  if (kind === "box") {
    (target as Box).value = to.items[0];
  } else if (kind === "model") {
    assignChanged(target as Fields, (node.fields ??= Object.keys(target)), from, to);
  } else {
    restoreItems(node, to.items);
    restoreProperties(node, from, to);
    if (from.prototype !== to.prototype) Object.setPrototypeOf(target, to.prototype);
  }
  node.hidden = to.hidden && new Map(to.hidden);
  node.snapshot = to;
}

function assignChanged(target: Fields, keys: PropertyKey[], from: Snapshot, to: Snapshot): void {
  for (let index = 0; index < keys.length; index++) {
    const value = to.values[index];
    if (!Object.is(value, from.values[index])) target[keys[index]] = value;
  }
}

function restoreItems({ target, kind }: HeapNode, items: unknown[]): void {
  if (kind === "array") {
    const array = target as unknown[];
    array.length = items.length;
    for (let index = 0; index < items.length; index++) {
      if (items[index] !== undefined || index in items) array[index] = items[index];
      else Reflect.deleteProperty(array, index);
    }
  } else if (kind === "map") {
    Map.prototype.clear.call(target);
    for (let at = 0; at < items.length; at += 2)
      Map.prototype.set.call(target, items[at], items[at + 1]);
  } else if (kind === "set") {
    cursors.delete(target);
    Set.prototype.clear.call(target);
    for (const item of items) Set.prototype.add.call(target, item);
  } else if (kind === "buffer") {
    new Uint8Array(target as ArrayBuffer).set(items as number[]);
  } else if (kind === "date") {
    Date.prototype.setTime.call(target, items[0] as number);
  }
}

function restoreProperties({ target, kind }: HeapNode, from: Snapshot, to: Snapshot): void {
  const sameKeys =
    from.keys.length === to.keys.length && from.keys.every((key, i) => key === to.keys[i]);
  if (sameKeys && !from.described && !to.described) {
    return assignChanged(target as Fields, to.keys, from, to);
  }
  // Taking all away and adding them again also restores their order.
  for (const key of from.keys) {
    if (kind !== "function" || !isImplicit(key) || to.hidden?.has(key as string))
      Reflect.deleteProperty(target, key);
  }
  to.keys.forEach((key, index) => {
    const value = to.values[index];
    Object.defineProperty(
      target,
      key,
      to.described ? (value as PropertyDescriptor) : plainData(value),
    );
  });
}

export function plainData(value: unknown): PropertyDescriptor {
  return { value, writable: true, enumerable: true, configurable: true };
}
