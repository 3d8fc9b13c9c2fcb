// The tasks take turns, in the order in which the workers come.
// @slip
// @caught-by order assertion
import { Mutex } from "racelab";

interface Pool {
  submit(job: () => void): void;
}

export class SerialQueue {
  private readonly mutex = new Mutex();

  constructor(private readonly pool: Pool) {}

  dispatch(task: () => void): void {
    this.pool.submit(() => {
      this.mutex.lock();
      task();
      this.mutex.unlock();
    });
  }
}
