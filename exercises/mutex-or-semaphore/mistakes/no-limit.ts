// Early signals pile up.
// @caught-by merges assertion
// @slip
import { Mutex, Semaphore } from "racelab";

export class Printer {
  private readonly inUse = new Mutex();
  private readonly paper = new Semaphore(0);

  reserve(): void {
    this.inUse.lock();
  }

  release(): void {
    this.inUse.unlock();
  }

  waitForPaper(): void {
    this.paper.take();
  }

  paperLoaded(): void {
    this.paper.give();
  }
}
