// A large batch is sent at a raised priority, which holds up the camera.
// @caught-by every-phase assertion
import { Mutex, currentThread } from "racelab";

interface LanderDevice {
  store(sample: number): void;
  load(): number[];
  send(samples: number[]): void;
}
export class SampleLog {
  private readonly m = new Mutex();
  constructor(private readonly device: LanderDevice) {}
  record(sample: number): void {
    this.m.lock();
    this.device.store(sample);
    this.m.unlock();
  }
  upload(): void {
    this.m.lock();
    const samples = this.device.load();
    this.m.unlock();
    const me = currentThread(),
      was = me.priority();
    if (samples.length >= 8) me.setPriority(2);
    this.device.send(samples);
    me.setPriority(was);
  }
}
