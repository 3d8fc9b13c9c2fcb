// A later job takes the only worker, and waits for an earlier one.
// @caught-by order deadlock
import { Atomic, Semaphore } from "racelab";

interface Pool {
  submit(job: () => void): void;
}

export class SerialQueue {
  private readonly last = new Atomic(new Semaphore(1));

  constructor(private readonly pool: Pool) {}

  dispatch(task: () => void): void {
    const done = new Semaphore(0);
    const before = this.last.swap(done);
    this.pool.submit(() => {
      before.take();
      task();
      done.give();
    });
  }
}
