import type { Code, Site } from "../compile/code";
import { clock, HeapNode } from "./heap";

/**
 * One call of a compiled function. A frame is changed only in the step that made it; a later step
 * works on a copy, so going back to an earlier state needs nothing undone here.
 */
export class Frame {
  readonly epoch: number = clock.epoch;
  readonly depth: number;
  pc = 0;
  /** The object that `new` made for this call. */
  constructed: object | undefined = undefined;
  private heapNode: HeapNode | undefined = undefined;

  constructor(
    readonly code: Code,
    readonly parent: Frame | undefined,
    /** Where it was called from. */
    readonly site: Site,
    readonly r: unknown[],
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get node(): HeapNode {
    return (this.heapNode ??= new HeapNode(this, "frame"));
  }

  copy(parent: Frame | undefined, site: Site): Frame {
    const frame = new Frame(this.code, parent, site, this.r.slice());
    frame.pc = this.pc;
    frame.constructed = this.constructed;
    return frame;
  }

  /** This frame, or a copy of it, that the present step may change. */
  writable(): Frame {
    return this.epoch === clock.epoch ? this : this.copy(this.parent, this.site);
  }
}

export function innermostOf(top: Frame | undefined, author: Code["author"]): Frame | undefined {
  let frame = top;
  while (frame && frame.code.author !== author) frame = frame.parent;
  return frame;
}

/** The row of the answer at which a stack stands. */
export function answerRow(top: Frame | undefined): number | undefined {
  const frame = innermostOf(top, "answer");
  return frame?.code.rows[frame.pc];
}
