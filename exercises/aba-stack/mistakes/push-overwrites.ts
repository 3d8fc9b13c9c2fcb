// push() undoes whatever happened since its read.
// @caught-by pushes not-linearizable
import { Atomic } from "racelab";

interface Link {
  readonly block: number;
  readonly below: Link | undefined;
}

export class BlockStack {
  private readonly top = new Atomic<Link | undefined>(undefined);

  push(block: number): void {
    this.top.set({ block, below: this.top.get() });
  }

  pop(): number | undefined {
    for (;;) {
      const top = this.top.get();
      if (!top) return undefined;
      if (this.top.compareAndSet(top, top.below)) return top.block;
    }
  }
}
