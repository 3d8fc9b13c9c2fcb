// The wait takes its flags in the same step.
import { EventFlags, FOREVER } from "racelab";

export class EventTask {
  private readonly flags = new EventFlags();

  onInterrupt(bits: number): void {
    this.flags.post(bits);
  }

  serve(mask: number, handle: (bits: number) => void): void {
    handle(this.flags.waitAny(mask, FOREVER, { consume: true }));
  }
}
