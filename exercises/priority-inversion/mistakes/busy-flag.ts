// The mutex is free during the wait, so nobody inherits anything.
// @caught-by inversion assertion
import { Condition, Mutex } from "racelab";

interface LanderDevice {
  store(sample: number): void;
  load(): number[];
  send(samples: number[]): void;
}

export class SampleLog {
  private readonly mutex = new Mutex();
  private readonly freed = new Condition(this.mutex);
  private busy = false;

  constructor(private readonly device: LanderDevice) {}

  record(sample: number): void {
    this.onBus(() => this.device.store(sample));
  }

  upload(): void {
    this.device.send(this.onBus(() => this.device.load()));
  }

  private onBus<T>(action: () => T): T {
    this.mutex.lock();
    while (this.busy) this.freed.wait();
    this.busy = true;
    this.mutex.unlock();
    const result = action();
    this.mutex.lock();
    this.busy = false;
    this.freed.signal();
    this.mutex.unlock();
    return result;
  }
}
