// After an even number of changes the tag is back too.
// @caught-by long-stall not-linearizable
// @slip
import { Atomic } from "racelab";

export class BlockStack {
  private readonly top: Atomic;
  private readonly below: Atomic[];

  // The number `blocks`, which is no block, marks the bottom.
  constructor(private readonly blocks: number) {
    this.top = new Atomic(blocks);
    this.below = Array.from({ length: blocks }, () => new Atomic(blocks));
  }

  push(block: number): void {
    for (;;) {
      const seen = this.top.get();
      this.below[block].set(this.blockOf(seen));
      if (this.replace(seen, block)) return;
    }
  }

  pop(): number | undefined {
    for (;;) {
      const seen = this.top.get();
      const block = this.blockOf(seen);
      if (block === this.blocks) return undefined;
      if (this.replace(seen, this.below[block].get())) return block;
    }
  }

  private blockOf(word: number): number {
    return word % (this.blocks + 1);
  }

  private replace(seen: number, block: number): boolean {
    const changes = (Math.floor(seen / (this.blocks + 1)) + 1) % 2;
    return this.top.compareAndSet(seen, changes * (this.blocks + 1) + block);
  }
}
