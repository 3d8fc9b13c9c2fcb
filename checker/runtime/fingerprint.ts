import type { ThreadModel } from "../../kernel/thread";
import type { Frame } from "./frame";
import type { Hasher } from "./hasher";
import { type HeapNode, nodeOf } from "./heap";
import { MOST_ITEMS, snapshotOf, TooLarge } from "./snapshot";

/**
 * Identifies a state. Two states with the same `a` and `b` are the same but for the numbering of
 * their threads; with the same `order` too, they are the same.
 */
export interface Fingerprint {
  a: number;
  b: number;
  order: number;
  threads: number;
}

let traversals = 0;

/**
 * Hashes all that the roots and threads can reach, numbering objects as they are met, so that
 * addresses and garbage do not count. The threads go in an order that depends on their contents.
 * Any order would be sound; a better one only matches more states.
 */
export function fingerprint(
  roots: HeapNode[],
  threads: readonly ThreadModel[],
  hasher: Hasher,
): Fingerprint {
  const mark = ++traversals;
  const queue = roots.slice();
  let order = 0;
  for (const thread of sorted(threads, hasher)) {
    queue.push(nodeOf(thread));
    order = (Math.imul(order ^ (order >>> 15), 0x2c1b3c6d) + thread.slot + 1) | 0;
  }
  for (let index = 0; index < queue.length; index++) {
    queue[index].mark = mark;
    queue[index].index = index;
  }
  let a = queue.length;
  let b = 0x13198a2e;
  for (let at = 0; at < queue.length; at++) {
    const snapshot = queue[at].snapshot ?? snapshotOf(queue[at], hasher);
    const { refs } = snapshot;
    a = Math.imul(a ^ snapshot.a, 0x9e3779b1);
    b = Math.imul(b ^ snapshot.b, 0x85ebca6b);
    for (let each = 0; each < refs.length; each++) {
      const node = refs[each];
      if (node.mark !== mark) {
        node.mark = mark;
        node.index = queue.push(node) - 1;
      }
      a = Math.imul((a ^ (a >>> 15)) + node.index, 0xc2b2ae35);
      b = Math.imul((b ^ (b >>> 13)) + a, 0x27d4eb2f);
    }
    a = ((a ^ (a >>> 16)) + b) | 0;
    b ^= b >>> 15;
    if (at > MOST_ITEMS) throw new TooLarge();
  }
  hasher.work += queue.length;
  return { a, b, order, threads: threads.length };
}

function sorted(threads: readonly ThreadModel[], hasher: Hasher): ThreadModel[] {
  const result: ThreadModel[] = [];
  const keys: number[] = [];
  for (const thread of threads) {
    const key = sortKey(thread, hasher);
    let at = keys.length;
    for (; at > 0 && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      result[at] = result[at - 1];
    }
    keys[at] = key;
    result[at] = thread;
  }
  return result;
}

function sortKey(thread: ThreadModel, hasher: Hasher): number {
  const stack = thread.context as Frame | undefined;
  let key = snapshotOf(nodeOf(thread), hasher).a;
  if (stack) key ^= snapshotOf(stack.node, hasher).b;
  else if (thread.body) key ^= snapshotOf(nodeOf(thread.body as object), hasher).b;
  if (thread.waitingOn) key += thread.waitingOn.waiters.items.indexOf(thread);
  return key >> 0;
}
