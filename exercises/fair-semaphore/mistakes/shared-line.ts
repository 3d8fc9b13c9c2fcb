// All semaphores share one line, so a waiter stands behind those of another.
// @caught-by other-limits deadlock
import { Condition, FOREVER, Mutex } from "racelab";

const mutex = new Mutex();
const changed = new Condition(mutex);
let line: object[] = [];

export class FairSemaphore {
  constructor(
    private count: number,
    private readonly limit: number,
  ) {}

  take(timeout: number = FOREVER): boolean {
    const me = {};
    const covered = (): boolean => line.indexOf(me) < this.count;
    mutex.lock();
    line.push(me);
    while (!covered()) {
      if (!changed.wait(timeout)) break;
    }
    const got = covered();
    if (got) this.count--;
    line = line.filter((other) => other !== me);
    mutex.unlock();
    return got;
  }

  give(): void {
    mutex.lock();
    this.count = Math.min(this.count + 1, this.limit + line.length);
    changed.broadcast();
    mutex.unlock();
  }
}
