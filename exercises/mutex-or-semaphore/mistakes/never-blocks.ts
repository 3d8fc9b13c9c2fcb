// Nobody ever waits.
// @caught-by excludes assertion
// @earns nothing
// @junk
import { Mutex } from "racelab";

export class Printer {
  private readonly mutex = new Mutex();
  private count = 0;

  reserve(): void {
    this.mutex.lock();
    this.count++;
    this.mutex.unlock();
  }

  release(): void {
    this.mutex.lock();
    this.count--;
    this.mutex.unlock();
  }

  waitForPaper(): void {
    this.mutex.lock();
    this.count--;
    this.mutex.unlock();
  }

  paperLoaded(): void {
    this.mutex.lock();
    this.count++;
    this.mutex.unlock();
  }
}
