// All queues share one lock.
// @caught-by separate deadlock
import { Mutex } from "racelab";

interface Pool {
  submit(job: () => void): void;
}

const turn = new Mutex();

export class SerialQueue {
  private readonly listLock = new Mutex();
  private readonly tasks: (() => void)[] = [];

  constructor(private readonly pool: Pool) {}

  dispatch(task: () => void): void {
    this.listLock.lock();
    this.tasks.push(task);
    this.listLock.unlock();
    this.pool.submit(() => this.runOldest());
  }

  private runOldest(): void {
    turn.lock();
    this.listLock.lock();
    const task = this.tasks.shift();
    this.listLock.unlock();
    task?.();
    turn.unlock();
  }
}
