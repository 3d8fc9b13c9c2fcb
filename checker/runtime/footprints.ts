import type { List } from "../../kernel/model";
import type { Site } from "../compile/code";
import type { HeapNode } from "./heap";

/** The key of an access to all of an object. */
export const WHOLE = Symbol("whole");
/** The key for which properties an object has, and in what order. */
export const SHAPE = Symbol("shape");

export const READ = 0;
export const WRITE = 1;
/** Its order matters, but it is no data race: a kernel call, or an array growing. */
export const BENIGN = 2;
/** It is a scheduling point whatever its site says. */
export const ORDERED = 4;

export interface Access {
  node: HeapNode;
  key: PropertyKey;
  mode: number;
  site: Site;
  /** Which of the steps from this state it belongs to. */
  step: number;
  slot: number;
  locks: List<unknown>;
}

let rounds = 0;

/** The accesses of all the steps that can be taken from one state. */
export class Footprints {
  step = 0;
  private round = ++rounds;
  private accesses: Access[] = [];

  add(
    node: HeapNode,
    key: PropertyKey,
    mode: number,
    site: Site,
    slot: number,
    locks: List<unknown>,
  ): void {
    if (mode & WRITE) node.writtenIn = this.round;
    this.accesses.push({ node, key, mode, site, step: this.step, slot, locks });
  }

  /** Calls `found` for each two accesses whose order matters, and that no lock keeps apart. */
  conflicts(found: (first: Access, second: Access) => void): void {
    const contested = this.accesses.filter(({ node }) => node.writtenIn === this.round);
    if (contested.length > 64) {
      for (const group of groupedByNode(contested)) comparePairs(group, found);
    } else {
      comparePairs(contested, found);
    }
  }
}

/** A loop repeats its accesses, and one of each is enough. */
function groupedByNode(accesses: Access[]): Access[][] {
  const byNode = new Map<HeapNode, Map<PropertyKey, Access[]>>();
  for (const access of accesses) {
    const byKey = byNode.get(access.node) ?? new Map<PropertyKey, Access[]>();
    const group = byKey.get(access.key) ?? [];
    byNode.set(access.node, byKey.set(access.key, group));
    const { step, site, mode, locks } = access;
    const repeats = (other: Access): boolean =>
      other.step === step &&
      other.site === site &&
      other.mode === mode &&
      other.locks.items.length <= locks.items.length &&
      other.locks.items.every((lock) => locks.items.includes(lock));
    if (!group.some(repeats)) group.push(access);
  }
  return [...byNode.values()].flatMap((byKey) => {
    const whole = byKey.get(WHOLE) ?? [];
    return [...byKey].map(([key, group]) => (key === WHOLE ? group : [...group, ...whole]));
  });
}

function comparePairs(accesses: Access[], found: (first: Access, second: Access) => void): void {
  for (let i = 0; i < accesses.length; i++) {
    const first = accesses[i];
    for (let j = i + 1; j < accesses.length; j++) {
      const second = accesses[j];
      if (first.node !== second.node || first.slot === second.slot) continue;
      if (!((first.mode | second.mode) & WRITE)) continue;
      if (first.key !== second.key && first.key !== WHOLE && second.key !== WHOLE) continue;
      if (!shareLock(first.locks.items, second.locks.items)) found(first, second);
    }
  }
}

function shareLock(first: readonly unknown[], second: readonly unknown[]): boolean {
  for (const lock of first) if (second.includes(lock)) return true;
  return false;
}

export function isRace(first: Access, second: Access): boolean {
  const plain = !((first.mode | second.mode) & BENIGN);
  return plain && first.site.author === "answer" && second.site.author === "answer";
}
