// dispatch() needs the mutex that the running task holds.
// @caught-by no-wait deadlock
import { Mutex } from "racelab";

interface Pool {
  submit(job: () => void): void;
}

export class SerialQueue {
  private readonly mutex = new Mutex();
  private readonly tasks: (() => void)[] = [];
  private active = false;

  constructor(private readonly pool: Pool) {}

  dispatch(task: () => void): void {
    this.mutex.lock();
    this.tasks.push(task);
    if (!this.active) {
      this.active = true;
      this.pool.submit(() => this.drain());
    }
    this.mutex.unlock();
  }

  private drain(): void {
    this.mutex.lock();
    for (let task = this.next(); task; task = this.next()) task();
    this.mutex.unlock();
  }

  private next(): (() => void) | undefined {
    this.mutex.lock();
    const task = this.tasks.shift();
    if (!task) this.active = false;
    this.mutex.unlock();
    return task;
  }
}
