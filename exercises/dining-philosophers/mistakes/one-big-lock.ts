// Only one can eat at a time.
// @caught-by apart deadlock
// @junk
import { Mutex } from "racelab";

export class Table {
  private readonly mutex = new Mutex();

  pickUp(): void {
    this.mutex.lock();
  }

  putDown(): void {
    this.mutex.unlock();
  }
}
