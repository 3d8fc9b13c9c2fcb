// Anyone can give it, and its holder waits for itself.
// @caught-by owner deadlock
// @caught-by nests deadlock
// @slip
import { Semaphore } from "racelab";

export class Printer {
  private readonly inUse = new Semaphore(1, 1);
  private readonly paper = new Semaphore(0, 1);

  reserve(): void {
    this.inUse.take();
  }

  release(): void {
    this.inUse.give();
  }

  waitForPaper(): void {
    this.paper.take();
  }

  paperLoaded(): void {
    this.paper.give();
  }
}
