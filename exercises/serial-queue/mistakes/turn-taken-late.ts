// Two jobs take their tasks in order, and then race for the turn.
// @caught-by serial assertion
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
    this.listLock.lock();
    const task = this.tasks.shift();
    this.listLock.unlock();
    this.turn.lock();
    task?.();
    this.turn.unlock();
  }
}
