// All printers share one signal, so paper for one wakes the user of another.
// @caught-by two-printers assertion
import { Mutex, Semaphore } from "racelab";

const paper = new Semaphore(0, 1);

export class Printer {
  private readonly inUse = new Mutex();

  reserve(): void {
    this.inUse.lock();
  }

  release(): void {
    this.inUse.unlock();
  }

  waitForPaper(): void {
    paper.take();
  }

  paperLoaded(): void {
    paper.give();
  }
}
