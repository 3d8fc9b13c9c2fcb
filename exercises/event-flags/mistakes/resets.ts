// A flag that was raised before the wait is thrown away.
// @caught-by pending assertion
// @caught-by again assertion
// @slip
import { EventFlags, FOREVER } from "racelab";

export class EventTask {
  private readonly flags = new EventFlags();

  onInterrupt(bits: number): void {
    this.flags.post(bits);
  }

  serve(mask: number, handle: (bits: number) => void): void {
    handle(this.flags.waitAny(mask, FOREVER, { reset: true }));
  }
}
