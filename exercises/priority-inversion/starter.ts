import { Mutex, Semaphore } from "racelab";

interface LanderDevice {
  store(sample: number): void;
  load(): number[];
  send(samples: number[]): void;
}

class SampleLog {
  constructor(private readonly device: LanderDevice) {}

  record(sample: number): void {
    // Store the sample.
  }

  upload(): void {
    // Load the stored samples, and send them.
  }
}
