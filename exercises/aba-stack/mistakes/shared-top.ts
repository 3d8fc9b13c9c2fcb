// The top lies outside the class, so all stacks are one.
// @caught-by wear wrong-result
import { Atomic } from "racelab";

interface Link {
  readonly block: number;
  readonly below: Link | undefined;
}

const head = new Atomic<Link | undefined>(undefined);

export class BlockStack {
  push(block: number): void {
    for (;;) {
      const below = head.get();
      if (head.compareAndSet(below, { block, below })) return;
    }
  }

  pop(): number | undefined {
    for (;;) {
      const top = head.get();
      if (!top) return undefined;
      if (head.compareAndSet(top, top.below)) return top.block;
    }
  }
}
