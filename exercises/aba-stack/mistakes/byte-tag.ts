// After 256 changes the tag is back too.
// @caught-by long-stall not-linearizable
import { Atomic } from "racelab";

const SPAN = 2 ** 24; // 24 bits of block, 8 of tag

export class BlockStack {
  private readonly top = new Atomic(0); // tag * SPAN + block + 1; a low part of 0 means empty
  private readonly below: Atomic<number>[];

  constructor(blocks: number) {
    this.below = Array.from({ length: blocks }, () => new Atomic(0));
  }

  push(block: number): void {
    for (;;) {
      const seen = this.top.get();
      const tag = Math.floor(seen / SPAN);
      this.below[block].set(seen % SPAN);
      if (this.top.compareAndSet(seen, ((tag + 1) & 0xff) * SPAN + block + 1)) return;
    }
  }

  pop(): number | undefined {
    for (;;) {
      const seen = this.top.get();
      const tag = Math.floor(seen / SPAN);
      const block = (seen % SPAN) - 1;
      if (block < 0) return undefined;
      const next = this.below[block].get();
      if (this.top.compareAndSet(seen, ((tag + 1) & 0xff) * SPAN + next)) return block;
    }
  }
}
