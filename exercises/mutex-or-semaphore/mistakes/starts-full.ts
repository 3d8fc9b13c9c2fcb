// The first wait needs no signal.
// @caught-by signals assertion
import { Mutex, Semaphore } from "racelab";

export class Printer {
  private readonly inUse = new Mutex();
  private readonly paper = new Semaphore(1, 1);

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
