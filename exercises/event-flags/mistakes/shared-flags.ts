// All tasks share one word of flags, so each is handed the events of the others.
// @caught-by two-tasks assertion
import { EventFlags } from "racelab";

const flags = new EventFlags();

export class EventTask {
  onInterrupt(bits: number): void {
    flags.post(bits);
  }

  serve(mask: number, handle: (bits: number) => void): void {
    const bits = flags.waitAny(mask);
    flags.clear(bits);
    handle(bits);
  }
}
