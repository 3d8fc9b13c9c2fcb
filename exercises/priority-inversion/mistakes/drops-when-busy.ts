// It meets the deadline by losing the sample.
// @caught-by bus assertion
// @earns nothing
import { Mutex, NO_WAIT } from "racelab";

interface LanderDevice {
  store(sample: number): void;
  load(): number[];
  send(samples: number[]): void;
}

export class SampleLog {
  private readonly bus = new Mutex();

  constructor(private readonly device: LanderDevice) {}

  record(sample: number): void {
    if (!this.bus.lock(NO_WAIT)) return;
    this.device.store(sample);
    this.bus.unlock();
  }

  upload(): void {
    this.device.send(this.onBus(() => this.device.load()));
  }

  private onBus<T>(action: () => T): T {
    this.bus.lock();
    const result = action();
    this.bus.unlock();
    return result;
  }
}
