// A signal hands its permit straight to one waiter, which has a condition of its own. Newest first.
import { Condition, Mutex } from "racelab";

export class MonitorSemaphore {
  private readonly mutex = new Mutex();
  private readonly waiters: { served: boolean; turn: Condition }[] = [];
  private free: number;

  constructor(initial: number) {
    this.free = initial;
  }

  wait(): void {
    this.mutex.lock();
    if (this.free > 0) {
      this.free--;
    } else {
      const me = { served: false, turn: new Condition(this.mutex) };
      this.waiters.push(me);
      while (!me.served) me.turn.wait();
    }
    this.mutex.unlock();
  }

  signal(): void {
    this.mutex.lock();
    const next = this.waiters.pop();
    if (next) {
      next.served = true;
      next.turn.signal();
    } else {
      this.free++;
    }
    this.mutex.unlock();
  }
}
