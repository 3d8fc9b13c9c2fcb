// Two helpers can both see a count of 0, and both give.
// @caught-by two-helpers assertion
import { Mutex, Semaphore } from "racelab";

export class Printer {
  private readonly owner = new Mutex();
  private readonly paper = new Semaphore(0);

  reserve(): void {
    this.owner.lock();
  }

  release(): void {
    this.owner.unlock();
  }

  waitForPaper(): void {
    this.paper.take();
  }

  paperLoaded(): void {
    if (this.paper.count() === 0) this.paper.give();
  }
}
