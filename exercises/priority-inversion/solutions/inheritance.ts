// A mutex lends its owner the priority of whoever waits, and the radio is used outside it.
import { Mutex } from "racelab";

interface LanderDevice {
  store(sample: number): void;
  load(): number[];
  send(samples: number[]): void;
}

export class SampleLog {
  private readonly bus = new Mutex();

  constructor(private readonly device: LanderDevice) {}

  record(sample: number): void {
    this.onBus(() => this.device.store(sample));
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
