// Never waiting is quick, and corrupts the bus.
// @caught-by bus assertion
// @earns nothing
// @junk
interface LanderDevice {
  store(sample: number): void;
  load(): number[];
  send(samples: number[]): void;
}

export class SampleLog {
  constructor(private readonly device: LanderDevice) {}

  record(sample: number): void {
    this.device.store(sample);
  }

  upload(): void {
    this.device.send(this.device.load());
  }
}
