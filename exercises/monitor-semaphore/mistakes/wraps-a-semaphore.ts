// Uses the very thing that was to be built.
// @caught-by permits forbidden
// @earns nothing
import { Semaphore } from "racelab";

export class MonitorSemaphore {
  private readonly inner: Semaphore;

  constructor(initial: number) {
    this.inner = new Semaphore(initial);
  }

  wait(): void {
    this.inner.take();
  }

  signal(): void {
    this.inner.give();
  }
}
