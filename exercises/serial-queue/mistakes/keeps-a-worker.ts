// Its job never ends, so the pool has lost a worker for good.
// @caught-by later deadlock
// @earns nothing
import { Semaphore } from "racelab";

interface Pool {
  submit(job: () => void): void;
}

export class SerialQueue {
  private readonly tasks: (() => void)[] = [];
  private readonly posted = new Semaphore(0);

  constructor(pool: Pool) {
    pool.submit(() => {
      while (this.posted.take()) this.tasks.shift()?.();
    });
  }

  dispatch(task: () => void): void {
    this.tasks.push(task);
    this.posted.give();
  }
}
