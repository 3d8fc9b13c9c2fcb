import { EventFlags, FOREVER } from "racelab";

class EventTask {
  private readonly flags = new EventFlags();

  onInterrupt(bits: number): void {
    // Called in an interrupt handler. Raise the flags in `bits`.
  }

  serve(mask: number, handle: (bits: number) => void): void {
    // Sleep until a flag in `mask` is pending, and pass all such flags to `handle`.
  }
}
