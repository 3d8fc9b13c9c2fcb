// A semaphore has no owner to lend a priority to.
// @caught-by inversion assertion
// @slip
import { Semaphore } from "racelab";

interface LanderDevice {
  store(sample: number): void;
  load(): number[];
  send(samples: number[]): void;
}

export class SampleLog {
  private readonly bus = new Semaphore(1, 1);

  constructor(private readonly device: LanderDevice) {}

  record(sample: number): void {
    this.onBus(() => this.device.store(sample));
  }

  upload(): void {
    this.device.send(this.onBus(() => this.device.load()));
  }

  private onBus<T>(action: () => T): T {
    this.bus.take();
    const result = action();
    this.bus.give();
    return result;
  }
}
