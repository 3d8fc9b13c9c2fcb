import type { Hasher } from "./hasher";
import { clock, type HeapNode } from "./heap";
import { restore } from "./restore";
import { isUnchanged, type Snapshot, snapshotOf } from "./snapshot";

interface Change {
  node: HeapNode;
  before: Snapshot;
  after: Snapshot;
}

/** Counts down, to keep clear of the marks that hashing makes. */
let travels = 0;

/** What one step changed. It can be undone, and done again, without running any code. */
export class Delta {
  constructor(private readonly changes: Change[]) {}

  undo(): void {
    for (const { node, before, after } of this.changes) restore(node, after, before);
  }

  redo(): void {
    for (const { node, before, after } of this.changes) restore(node, before, after);
  }

  /** Undoes some steps and then redoes others, changing each object only once. */
  static travel(undone: Delta[], redone: Delta[]): void {
    const mark = --travels;
    const net: Change[] = [];
    const aim = (node: HeapNode, from: Snapshot, to: Snapshot): void => {
      if (node.mark === mark) {
        net[node.index].after = to;
      } else {
        node.mark = mark;
        node.index = net.push({ node, before: from, after: to }) - 1;
      }
    };
    for (const { changes } of undone)
      for (const { node, before, after } of changes) aim(node, after, before);
    for (const { changes } of redone)
      for (const { node, before, after } of changes) aim(node, before, after);
    new Delta(net).redo();
  }

  changed(node: HeapNode): boolean {
    for (const change of this.changes) if (change.node === node) return true;
    return false;
  }

  overlaps(other: Delta): boolean {
    for (const { node } of this.changes) if (other.changed(node)) return true;
    return false;
  }
}

export class Journal {
  private changes: Change[] | undefined = undefined;

  constructor(private readonly hasher: Hasher) {}

  /** Saves what the next step changes. The state must have been hashed. */
  open(): void {
    this.changes = [];
  }

  /** To be called before each change to an object. */
  touch(node: HeapNode): void {
    if (node.savedIn !== clock.epoch) {
      node.savedIn = clock.epoch;
      if (this.changes) {
        const before = snapshotOf(node, this.hasher);
        this.changes.push({ node, before, after: before });
      }
    }
    node.snapshot = undefined;
  }

  close(): Delta {
    const changes = this.changes as Change[];
    this.changes = undefined;
    let kept = 0;
    for (const change of changes) {
      // Such as a mutex that was locked and unlocked again.
      if (isUnchanged(change.node, change.before)) {
        change.node.snapshot = change.before;
      } else {
        change.after = snapshotOf(change.node, this.hasher);
        changes[kept++] = change;
      }
    }
    if (kept < changes.length) changes.length = kept;
    return new Delta(changes);
  }

  abandon(): void {
    this.changes = undefined;
  }
}
