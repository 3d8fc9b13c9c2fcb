import type { Hasher } from "./hasher";
import { clock, type HeapNode } from "./heap";
import { restore } from "./restore";
import { type Snapshot, snapshotOf } from "./snapshot";

/** What one step changed. It can be undone, and done again, without running any code. */
export class Delta {
  readonly nodes: HeapNode[] = [];
  readonly before: Snapshot[] = [];
  readonly after: Snapshot[] = [];

  undo(): void {
    for (let i = 0; i < this.nodes.length; i++)
      restore(this.nodes[i], this.after[i], this.before[i]);
  }

  redo(): void {
    for (let i = 0; i < this.nodes.length; i++)
      restore(this.nodes[i], this.before[i], this.after[i]);
  }
}

export class Journal {
  private delta: Delta | undefined = undefined;

  constructor(private readonly hasher: Hasher) {}

  /** Saves what the next step changes. The state must have been hashed. */
  open(): void {
    this.delta = new Delta();
  }

  /** To be called before each change to an object. */
  touch(node: HeapNode): void {
    if (node.savedIn !== clock.epoch) {
      node.savedIn = clock.epoch;
      this.delta?.nodes.push(node);
      this.delta?.before.push(snapshotOf(node, this.hasher));
    }
    node.snapshot = undefined;
  }

  close(): Delta {
    const delta = this.delta as Delta;
    this.delta = undefined;
    for (const node of delta.nodes) delta.after.push(snapshotOf(node, this.hasher));
    return delta;
  }

  abandon(): void {
    this.delta = undefined;
  }
}
