// Nobody ever waits.
// @caught-by neighbours assertion
// @earns nothing
// @junk
import { Mutex } from "racelab";

export class Table {
  private readonly mutex = new Mutex();
  private eating = 0;

  pickUp(): void {
    this.mutex.lock();
    this.eating++;
    this.mutex.unlock();
  }

  putDown(): void {
    this.mutex.lock();
    this.eating--;
    this.mutex.unlock();
  }
}
