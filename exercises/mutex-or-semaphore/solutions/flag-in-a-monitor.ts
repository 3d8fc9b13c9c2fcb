// The signal is a flag in a monitor of its own.
import { Condition, Mutex } from "racelab";

export class Printer {
  private readonly inUse = new Mutex();
  private readonly tray = new Mutex();
  private readonly filled = new Condition(this.tray);
  private loaded = false;

  reserve(): void {
    this.inUse.lock();
  }

  release(): void {
    this.inUse.unlock();
  }

  waitForPaper(): void {
    this.tray.lock();
    while (!this.loaded) this.filled.wait();
    this.loaded = false;
    this.tray.unlock();
  }

  paperLoaded(): void {
    this.tray.lock();
    this.loaded = true;
    this.filled.signal();
    this.tray.unlock();
  }
}
