// A second give() is dropped while the first waiter has yet to run.
// @caught-by limit deadlock
// @slip
import { Condition, FOREVER, Mutex } from "racelab";

export class FairSemaphore {
  private readonly mutex = new Mutex();
  private readonly changed = new Condition(this.mutex);
  private line: object[] = [];

  constructor(
    private count: number,
    private readonly limit: number,
  ) {}

  take(timeout: number = FOREVER): boolean {
    const me = {};
    const covered = (): boolean => this.line.indexOf(me) < this.count;
    this.mutex.lock();
    this.line.push(me);
    while (!covered()) {
      if (!this.changed.wait(timeout)) break;
    }
    const got = covered();
    if (got) this.count--;
    this.line = this.line.filter((other) => other !== me);
    this.mutex.unlock();
    return got;
  }

  give(): void {
    this.mutex.lock();
    this.count = Math.min(this.count + 1, this.limit);
    this.changed.broadcast();
    this.mutex.unlock();
  }
}
