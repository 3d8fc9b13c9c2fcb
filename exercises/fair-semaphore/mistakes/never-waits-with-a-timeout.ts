// It treats every timeout as NO_WAIT.
// @caught-by patience wrong-result
import { Condition, FOREVER, Mutex } from "racelab";

interface Waiter {
  served: boolean;
  readonly turn: Condition;
}

export class FairSemaphore {
  private readonly mutex = new Mutex();
  private readonly line: Waiter[] = [];

  constructor(
    private spare: number,
    private readonly limit: number,
  ) {}

  take(timeout: number = FOREVER): boolean {
    this.mutex.lock();
    try {
      if (this.spare === 0) return timeout === FOREVER && this.waitInLine(timeout);
      this.spare--;
      return true;
    } finally {
      this.mutex.unlock();
    }
  }

  give(): void {
    this.mutex.lock();
    const first = this.line.shift();
    if (first) {
      first.served = true;
      first.turn.signal();
    } else if (this.spare < this.limit) {
      this.spare++;
    }
    this.mutex.unlock();
  }

  private waitInLine(timeout: number): boolean {
    const me = { served: false, turn: new Condition(this.mutex) };
    this.line.push(me);
    let inTime = true;
    while (inTime && !me.served) inTime = me.turn.wait(timeout);
    if (!me.served) this.line.splice(this.line.indexOf(me), 1);
    return me.served;
  }
}
