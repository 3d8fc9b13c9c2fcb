import type { List, Model } from "../../kernel/model";
import type { Site } from "../compile/code";
import type { HeapNode } from "./heap";

/** The key of an access to all of an object. */
export const WHOLE = Symbol("whole");
/** The key for which properties an object has, and in what order. */
export const SHAPE = Symbol("shape");

export const READ = 0;
export const WRITE = 1;
/** Its order matters, but it is no data race: a kernel call, say. */
export const BENIGN = 2;
/** It is a scheduling point whatever its site says. */
export const ORDERED = 4;
/** It adds or deletes a key. That races with reading the keys or the length, not with its like. */
export const RESHAPES = WRITE | 8;

export interface Access {
  node: HeapNode;
  key: PropertyKey;
  mode: number;
  site: Site;
  locks: List<unknown>;
}

/** Past this many accesses a step is looping, and one of each kind is enough. */
const SHORT = 48;

/** What one step touches. */
export class Footprint {
  /** It depends on nothing but its own thread and its accesses. */
  selfContained = true;
  /** Each lock that it asks for after the first, with one that it holds by then. */
  readonly lockOrder: [held: Model, wanted: Model][] = [];
  private readonly accesses: Access[] = [];
  private readonly writes: Access[] = [];
  // A bit for each object touched and written, to tell most pairs of steps apart at once.
  private touched = 0;
  private written = 0;
  private byNode: Map<HeapNode, Map<PropertyKey, Access[]>> | undefined = undefined;

  add(node: HeapNode, key: PropertyKey, mode: number, site: Site, locks: List<unknown>): void {
    const access = { node, key, mode, site, locks };
    if (this.accesses.length === SHORT && !this.byNode) {
      this.byNode = new Map();
      for (const earlier of this.accesses) this.index(earlier);
    }
    if (this.byNode && !this.index(access)) return;
    this.accesses.push(access);
    this.touched |= node.bit;
    if (!(mode & WRITE)) return;
    this.writes.push(access);
    this.written |= node.bit;
  }

  /** Returns false if it adds nothing to an access that is there already. */
  private index(access: Access): boolean {
    const { node, key, site, mode, locks } = access;
    const byKey = this.byNode?.get(node) ?? new Map<PropertyKey, Access[]>();
    const group = byKey.get(key) ?? [];
    this.byNode?.set(node, byKey.set(key, group));
    const covers = (other: Access): boolean =>
      other.site === site &&
      other.mode === mode &&
      other.locks.items.every((lock) => locks.items.includes(lock));
    return !group.some(covers) && group.push(access) > 0;
  }

  private candidates({ node, key }: Access): Access[] {
    if (!this.byNode) return this.accesses;
    const byKey = this.byNode.get(node);
    if (!byKey) return [];
    return key === WHOLE
      ? [...byKey.values()].flat()
      : [...(byKey.get(key) ?? []), ...(byKey.get(WHOLE) ?? [])];
  }

  /** Whether it writes something that `other` touches, and `matters` says so of that pair. */
  disturbs(
    other: Footprint,
    matters: (write: Access, access: Access) => boolean = always,
  ): boolean {
    if (!(this.written & other.touched)) return false;
    for (const write of this.writes) {
      for (const access of other.candidates(write)) {
        if (access.node !== write.node) continue;
        const overlaps = access.key === write.key || access.key === WHOLE || write.key === WHOLE;
        if (overlaps && matters(write, access)) return true;
      }
    }
    return false;
  }

  /** An access of this step and one of `other` that race. */
  raceWith(other: Footprint): [Access, Access] | undefined {
    let found: [Access, Access] | undefined;
    const races = (own: Access, theirs: Access): boolean =>
      isUnguarded(own, theirs) && isRace(own, theirs) && Boolean((found = [own, theirs]));
    if (!this.disturbs(other, races)) other.disturbs(this, (theirs, own) => races(own, theirs));
    return found;
  }
}

function always(): boolean {
  return true;
}

/** No lock keeps the two apart. */
export function isUnguarded(first: Access, second: Access): boolean {
  for (const lock of first.locks.items) if (second.locks.items.includes(lock)) return false;
  return true;
}

export function isRace(first: Access, second: Access): boolean {
  const bothReshape = first.mode === RESHAPES && second.mode === RESHAPES;
  const plain = !((first.mode | second.mode) & BENIGN) && !bothReshape;
  return plain && first.site.author === "answer" && second.site.author === "answer";
}
