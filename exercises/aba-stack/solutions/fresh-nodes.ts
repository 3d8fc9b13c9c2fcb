// A node never changes and is never pushed twice, so the same top means the same stack.
import { Atomic } from "racelab";

interface Link {
  readonly block: number;
  readonly below: Link | undefined;
}

export class BlockStack {
  private readonly top = new Atomic<Link | undefined>(undefined);

  push(block: number): void {
    for (;;) {
      const below = this.top.get();
      if (this.top.compareAndSet(below, { block, below })) return;
    }
  }

  pop(): number | undefined {
    for (;;) {
      const top = this.top.get();
      if (!top) return undefined;
      if (this.top.compareAndSet(top, top.below)) return top.block;
    }
  }
}
