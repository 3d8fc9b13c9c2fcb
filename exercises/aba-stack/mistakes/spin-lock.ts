// One big lock has no ABA problem, and is not lock-free.
// @caught-by lock-free busy-wait
// @slip
// @stuck
import { Atomic, yieldNow } from "racelab";

export class BlockStack {
  private readonly busy = new Atomic(false);
  private readonly blocks: number[] = [];

  push(block: number): void {
    while (this.busy.swap(true)) yieldNow();
    this.blocks.push(block);
    this.busy.set(false);
  }

  pop(): number | undefined {
    while (this.busy.swap(true)) yieldNow();
    const block = this.blocks.pop();
    this.busy.set(false);
    return block;
  }
}
