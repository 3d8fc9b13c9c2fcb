// Only the first 64 samples of a load are sent.
// @caught-by any-samples assertion
import { Mutex } from "racelab";

interface LanderDevice {
  store(sample: number): void;
  load(): number[];
  send(samples: number[]): void;
}

export class SampleLog {
  private readonly bus = new Mutex();
  private readonly packet = 64; // what the radio takes at once
  constructor(private readonly device: LanderDevice) {}

  record(sample: number): void {
    this.bus.lock();
    this.device.store(sample);
    this.bus.unlock();
  }

  upload(): void {
    this.bus.lock();
    const samples = this.device.load();
    this.bus.unlock();
    this.device.send(samples.slice(0, this.packet));
  }
}
