// All printers share one mutex, so reserving one reserves them all.
// @caught-by two-printers deadlock
import { Mutex, Semaphore } from "racelab";

const inUse = new Mutex();

export class Printer {
  private readonly paper = new Semaphore(0, 1);

  reserve(): void {
    inUse.lock();
  }

  release(): void {
    inUse.unlock();
  }

  waitForPaper(): void {
    this.paper.take();
  }

  paperLoaded(): void {
    this.paper.give();
  }
}
