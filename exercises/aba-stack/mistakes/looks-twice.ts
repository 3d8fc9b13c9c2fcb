// A second look at the link only makes the gap smaller.
// @caught-by aba not-linearizable
import { Atomic } from "racelab";

const NONE = -1;

export class BlockStack {
  private readonly top = new Atomic(NONE);
  private readonly below: Atomic[];

  constructor(blocks: number) {
    this.below = Array.from({ length: blocks }, () => new Atomic(NONE));
  }

  push(block: number): void {
    for (;;) {
      const top = this.top.get();
      this.below[block].set(top);
      if (this.top.compareAndSet(top, block)) return;
    }
  }

  pop(): number | undefined {
    for (;;) {
      const block = this.top.get();
      if (block === NONE) return undefined;
      const next = this.below[block].get();
      if (this.below[block].get() === next && this.top.compareAndSet(block, next)) return block;
    }
  }
}
