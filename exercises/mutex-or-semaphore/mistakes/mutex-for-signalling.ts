// A mutex starts free, and another thread cannot give it.
// @caught-by signals exception
// @slip
import { Mutex } from "racelab";

export class Printer {
  private readonly inUse = new Mutex();
  private readonly paper = new Mutex();

  reserve(): void {
    this.inUse.lock();
  }

  release(): void {
    this.inUse.unlock();
  }

  waitForPaper(): void {
    this.paper.lock();
  }

  paperLoaded(): void {
    this.paper.unlock();
  }
}
