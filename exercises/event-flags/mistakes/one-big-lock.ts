// Interrupts are kept out for the whole of handle().
// @caught-by unmasked assertion
import { EventFlags, irqLock, irqUnlock } from "racelab";

export class EventTask {
  private readonly flags = new EventFlags();

  onInterrupt(bits: number): void {
    this.flags.post(bits);
  }

  serve(mask: number, handle: (bits: number) => void): void {
    const bits = this.flags.waitAny(mask);
    const key = irqLock();
    handle(bits);
    this.flags.clear(bits);
    irqUnlock(key);
  }
}
