// Exclusion has an owner, so it is a mutex. A signal has none, so it is a semaphore.
import { Mutex, Semaphore } from "racelab";

export class Printer {
  private readonly inUse = new Mutex();
  private readonly paper = new Semaphore(0, 1);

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
