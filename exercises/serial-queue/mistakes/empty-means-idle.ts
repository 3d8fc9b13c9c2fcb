// The list is also empty while the last task is still running.
// @caught-by serial assertion
import { Mutex } from "racelab";

interface Pool {
  submit(job: () => void): void;
}

export class SerialQueue {
  private readonly mutex = new Mutex();
  private readonly tasks: (() => void)[] = [];

  constructor(private readonly pool: Pool) {}

  dispatch(task: () => void): void {
    this.mutex.lock();
    this.tasks.push(task);
    if (this.tasks.length === 1) {
      this.pool.submit(() => this.drain());
    }
    this.mutex.unlock();
  }

  private drain(): void {
    for (let task = this.next(); task; task = this.next()) task();
  }

  private next(): (() => void) | undefined {
    this.mutex.lock();
    const task = this.tasks.shift();
    this.mutex.unlock();
    return task;
  }
}
