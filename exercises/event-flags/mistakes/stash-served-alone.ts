// Flags stashed from an earlier serve are handled without those raised since, so handle does not get all pending flags.
// @slip
// @caught-by pending assertion
import { EventFlags, FOREVER } from "racelab";

export class EventTask {
  private readonly flags = new EventFlags();
  private stash = 0;

  onInterrupt(bits: number): void {
    this.flags.post(bits);
  }

  serve(mask: number, handle: (bits: number) => void): void {
    while ((this.stash & mask) === 0)
      this.stash |= this.flags.waitAny(0xffff, FOREVER, { consume: true });
    const bits = this.stash & mask;
    this.stash &= ~mask;
    handle(bits);
  }
}
