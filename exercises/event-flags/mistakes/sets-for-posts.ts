// Each interrupt replaces the flags of the one before.
// @caught-by pending assertion
// @caught-by other assertion
import { EventFlags } from "racelab";

export class EventTask {
  private readonly flags = new EventFlags();

  onInterrupt(bits: number): void {
    this.flags.set(bits);
  }

  serve(mask: number, handle: (bits: number) => void): void {
    const bits = this.flags.waitAny(mask);
    this.flags.clear(bits);
    handle(bits);
  }
}
