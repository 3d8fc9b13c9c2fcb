// The uploader never goes back to its own priority.
// @caught-by short-hold assertion
import { currentThread } from "racelab";

const CEILING = 1;

interface LanderDevice {
  store(sample: number): void;
  load(): number[];
  send(samples: number[]): void;
}

export class SampleLog {
  constructor(private readonly device: LanderDevice) {}

  record(sample: number): void {
    this.onBus(() => this.device.store(sample));
  }

  upload(): void {
    this.device.send(this.onBus(() => this.device.load()));
  }

  private onBus<T>(action: () => T): T {
    const me = currentThread();
    const own = me.priority();
    me.setPriority(Math.min(own, CEILING));
    const result = action();
    return result;
  }
}
