// A spurious wake-up sends a timed waiter to the back of the line.
// @caught-by woken-early deadlock
import { Condition, FOREVER, Mutex } from "racelab";

export class FairSemaphore {
  private readonly m = new Mutex();
  private line: { ok: boolean; c: Condition }[] = [];
  constructor(
    private spare: number,
    private readonly limit: number,
  ) {}
  take(timeout: number = FOREVER): boolean {
    this.m.lock();
    if (this.spare > 0) {
      this.spare--;
      this.m.unlock();
      return true;
    }
    const w = { ok: false, c: new Condition(this.m) };
    this.line.push(w);
    while (!w.ok) {
      if (!w.c.wait(timeout)) break;
      if (!w.ok && timeout !== FOREVER) {
        this.line.splice(this.line.indexOf(w), 1);
        this.line.push(w);
      }
    }
    const ok = w.ok;
    if (!ok) this.line.splice(this.line.indexOf(w), 1);
    this.m.unlock();
    return ok;
  }
  give(): void {
    this.m.lock();
    const w = this.line.shift();
    if (w) {
      w.ok = true;
      w.c.signal();
    } else if (this.spare < this.limit) this.spare++;
    this.m.unlock();
  }
}
