// A condition forgets a signal that comes before the wait, and can wake with none.
// @caught-by signals assertion
import { Condition, Mutex } from "racelab";

export class Printer {
  private readonly inUse = new Mutex();
  private readonly tray = new Mutex();
  private readonly filled = new Condition(this.tray);

  reserve(): void {
    this.inUse.lock();
  }

  release(): void {
    this.inUse.unlock();
  }

  waitForPaper(): void {
    this.tray.lock();
    this.filled.wait();
    this.tray.unlock();
  }

  paperLoaded(): void {
    this.tray.lock();
    this.filled.signal();
    this.tray.unlock();
  }
}
