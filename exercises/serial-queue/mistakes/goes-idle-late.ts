// A task that comes between the last look and the clearing of the flag is stranded.
// @slip
// @caught-by serial assertion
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
    for (let task = this.next(); task; task = this.next()) task();
    this.mutex.lock();
    this.active = false;
    this.mutex.unlock();
  }

  private next(): (() => void) | undefined {
    this.mutex.lock();
    const task = this.tasks.shift();
    this.mutex.unlock();
    return task;
  }
}
