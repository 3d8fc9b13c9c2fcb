// As on RTX: the wait has cleared the flag already, so the clear can only lose one.
// @caught-by again assertion
import { EventFlags, FOREVER } from "racelab";

export class EventTask {
  private readonly flags = new EventFlags();

  onInterrupt(bits: number): void {
    this.flags.post(bits);
  }

  serve(mask: number, handle: (bits: number) => void): void {
    const bits = this.flags.waitAny(mask, FOREVER, { consume: true });
    handle(bits);
    this.flags.clear(bits);
  }
}
