// It keeps everyone out, the alarm too.
// @caught-by bystanders assertion
import { lockScheduler, unlockScheduler } from "racelab";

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
    lockScheduler();
    const result = action();
    unlockScheduler();
    return result;
  }
}
