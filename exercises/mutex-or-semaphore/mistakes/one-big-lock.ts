// A wait lets go of one level of the mutex, and the reservation is another.
// @caught-by while-reserved deadlock
// @slip
import { Condition, Mutex } from "racelab";

export class Printer {
  private readonly inUse = new Mutex();
  private readonly filled = new Condition(this.inUse);
  private loaded = false;

  reserve(): void {
    this.inUse.lock();
  }

  release(): void {
    this.inUse.unlock();
  }

  waitForPaper(): void {
    this.inUse.lock();
    while (!this.loaded) this.filled.wait();
    this.loaded = false;
    this.inUse.unlock();
  }

  paperLoaded(): void {
    this.inUse.lock();
    this.loaded = true;
    this.filled.signal();
    this.inUse.unlock();
  }
}
