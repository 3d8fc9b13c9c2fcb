// The flags go off before the work, so one that is raised during it stays on.
import { EventFlags } from "racelab";

export class EventTask {
  private readonly flags = new EventFlags();

  onInterrupt(bits: number): void {
    this.flags.post(bits);
  }

  serve(mask: number, handle: (bits: number) => void): void {
    const bits = this.flags.waitAny(mask);
    this.flags.clear(bits);
    handle(bits);
  }
}
