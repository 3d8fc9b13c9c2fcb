import type { ThreadModel } from "../../kernel/thread";
import { ranks } from "../counters/folding";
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
export class Fingerprinter {
  // This runs for every step of a search, so it keeps its arrays from one call to the next.
  private readonly queue: HeapNode[] = [];
  private readonly keys: number[] = [];
  private threads: readonly ThreadModel[] = [];
  private threadNodes: HeapNode[] = [];

  constructor(
    private readonly roots: HeapNode[],
    private readonly hasher: Hasher,
  ) {}

  take(threads: readonly ThreadModel[]): Fingerprint {
    const { queue, hasher } = this;
    const mark = ++traversals;
    this.sortIntoQueue(threads);
    let order = 0;
    let size = 0;
    for (; size < threads.length; size++) {
      const { slot } = queue[size].target as ThreadModel;
      order = (Math.imul(order ^ (order >>> 15), 0x2c1b3c6d) + slot + 1) | 0;
    }
    for (const root of this.roots) queue[size++] = root;
    for (let index = 0; index < size; index++) {
      queue[index].mark = mark;
      queue[index].index = index;
    }
    let a = size;
    let b = 0x13198a2e;
    for (let at = 0; at < size; at++) {
      const snapshot = queue[at].snapshot ?? snapshotOf(queue[at], hasher);
      const { refs } = snapshot;
      a = Math.imul(a ^ snapshot.a, 0x9e3779b1);
      b = Math.imul(b ^ snapshot.b, 0x85ebca6b);
      for (let each = 0; each < refs.length; each++) {
        const node = refs[each];
        if (node.mark !== mark) {
          node.mark = mark;
          node.index = size;
          queue[size++] = node;
        }
        a = Math.imul(((a ^ (a >>> 15)) + node.index) | 0, 0xc2b2ae35);
        b = Math.imul(((b ^ (b >>> 13)) + a) | 0, 0x27d4eb2f);
      }
      a = ((a ^ (a >>> 16)) + b) | 0;
      b ^= b >>> 15;
      if (size > MOST_ITEMS) throw new TooLarge();
    }
    hasher.work += size;
    if (hasher.folding) {
      const folded = queue.slice(0, size).flatMap((node) => snapshotOf(node, hasher).folded);
      for (const rank of ranks(folded, hasher.folding))
        a = Math.imul((a ^ (a >>> 15)) + rank, 0x9e3779b1);
    }
    return { a, b, order, threads: threads.length };
  }

  private sortIntoQueue(threads: readonly ThreadModel[]): void {
    const { queue, keys, hasher } = this;
    if (threads !== this.threads) this.threadNodes = (this.threads = threads).map(nodeOf);
    for (let count = 0; count < threads.length; count++) {
      const node = this.threadNodes[count];
      const { waitingOn } = threads[count];
      const place = waitingOn ? waitingOn.waiters.items.indexOf(threads[count]) : 0;
      const key = ((node.snapshot ?? snapshotOf(node, hasher)).a >> 2) + place;
      let at = count;
      for (; at > 0 && (keys[at - 1] - key || this.compare(queue[at - 1], node, 2)) > 0; at--) {
        keys[at] = keys[at - 1];
        queue[at] = queue[at - 1];
      }
      keys[at] = key;
      queue[at] = node;
    }
  }

  /** Orders two objects that look alike by what they refer to. */
  private compare(first: HeapNode, second: HeapNode, depth: number): number {
    if (first === second) return 0;
    const [one, other] = [snapshotOf(first, this.hasher), snapshotOf(second, this.hasher)];
    if (one.a !== other.a || depth === 0) return one.a - other.a;
    for (let index = 0; index < one.refs.length && index < other.refs.length; index++) {
      const order = this.compare(one.refs[index], other.refs[index], depth - 1);
      if (order !== 0) return order;
    }
    return 0;
  }
}
