// An upload that finds nothing keeps the mutex.
// @slip
// @caught-by any-samples deadlock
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
    this.bus.lock();
    this.device.store(sample);
    this.bus.unlock();
  }

  upload(): void {
    this.bus.lock();
    const batch = this.device.load();
    if (batch.length === 0) return;
    this.bus.unlock();
    this.device.send(batch);
  }
}
