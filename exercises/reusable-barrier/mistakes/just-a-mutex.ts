// One big lock makes threads take turns, but not wait for each other.
// @caught-by meet assertion
// @earns nothing
// @junk
import { Mutex } from "racelab";

export class Barrier {
  private readonly mutex = new Mutex();

  arrive(): void {
    this.mutex.lock();
    this.mutex.unlock();
  }
}
