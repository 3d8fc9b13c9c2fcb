// One big lock gives the order, but the caller does the work.
// @junk
// @caught-by later assertion
// @earns nothing
import { Mutex } from "racelab";

interface Pool {
  submit(job: () => void): void;
}

export class SerialQueue {
  private readonly mutex = new Mutex();

  constructor(readonly pool: Pool) {}

  dispatch(task: () => void): void {
    this.mutex.lock();
    task();
    this.mutex.unlock();
  }
}
