// The last in line takes the place of a thread that gives up, and so jumps the queue.
// @caught-by leaves-the-middle assertion
// @slip
import { Condition, FOREVER, Mutex } from "racelab";

export class FairSemaphore {
  private readonly mutex = new Mutex();
  private readonly changed = new Condition(this.mutex);
  private readonly line: { served: boolean }[] = [];

  constructor(
    private spare: number,
    private readonly limit: number,
  ) {}

  take(timeout: number = FOREVER): boolean {
    this.mutex.lock();
    const me = { served: this.spare > 0 };
    if (me.served) this.spare--;
    else this.line.push(me);
    while (!me.served && this.changed.wait(timeout));
    if (!me.served) {
      this.line[this.line.indexOf(me)] = this.line[this.line.length - 1];
      this.line.pop();
    }
    const got = me.served;
    this.mutex.unlock();
    return got;
  }

  give(): void {
    this.mutex.lock();
    const first = this.line.shift();
    if (first) first.served = true;
    else if (this.spare < this.limit) this.spare++;
    this.changed.broadcast();
    this.mutex.unlock();
  }
}
