// It takes a lost race for an empty stack.
// @caught-by pops not-linearizable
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
    const top = this.top.get();
    return top && this.top.compareAndSet(top, top.below) ? top.block : undefined;
  }
}
