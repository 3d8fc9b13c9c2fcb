// Every task has a job, but a job runs whichever task is oldest when its turn comes.
import { Mutex } from "racelab";

interface Pool {
  submit(job: () => void): void;
}

export class SerialQueue {
  private readonly listLock = new Mutex();
  private readonly turn = new Mutex();
  private readonly tasks: (() => void)[] = [];

  constructor(private readonly pool: Pool) {}

  dispatch(task: () => void): void {
    this.listLock.lock();
    this.tasks.push(task);
    this.listLock.unlock();
    this.pool.submit(() => this.runOldest());
  }

  private runOldest(): void {
    this.turn.lock();
    this.listLock.lock();
    const task = this.tasks.shift();
    this.listLock.unlock();
    task?.();
    this.turn.unlock();
  }
}
