import { Atomic } from "racelab";

class BlockStack {
  constructor(blocks: number) {
    // Start empty. The blocks are numbered from 0 to `blocks - 1`.
  }

  push(block: number): void {
    // Put `block` on top.
  }

  pop(): number | undefined {
    // Remove and return the top block, if there is one.
    return undefined;
  }
}
