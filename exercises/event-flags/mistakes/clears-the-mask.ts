// It also clears a flag that came after the wait had returned.
// @caught-by other assertion
import { EventFlags } from "racelab";

export class EventTask {
  private readonly flags = new EventFlags();

  onInterrupt(bits: number): void {
    this.flags.post(bits);
  }

  serve(mask: number, handle: (bits: number) => void): void {
    const bits = this.flags.waitAny(mask);
    this.flags.clear(mask);
    handle(bits);
  }
}
