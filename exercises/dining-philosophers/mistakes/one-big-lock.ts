// Only one can eat at a time.
// @caught-by apart wrong-result
// @earns neighbours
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
