// Inheritance cannot shorten a long critical section.
// @caught-by short-hold assertion
// @slip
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
    this.onBus(() => this.device.send(this.device.load()));
  }

  private onBus<T>(action: () => T): T {
    this.bus.lock();
    const result = action();
    this.bus.unlock();
    return result;
  }
}
