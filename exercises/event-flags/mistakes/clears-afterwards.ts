// The clear wipes out a flag that was raised during handle().
// @caught-by again assertion
// @slip
import { EventFlags } from "racelab";

export class EventTask {
  private readonly flags = new EventFlags();

  onInterrupt(bits: number): void {
    this.flags.post(bits);
  }

  serve(mask: number, handle: (bits: number) => void): void {
    const bits = this.flags.waitAny(mask);
    handle(bits);
    this.flags.clear(bits);
  }
}
