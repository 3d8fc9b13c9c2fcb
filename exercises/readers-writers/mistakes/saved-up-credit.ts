// Each write lets one more reader pass a waiting writer, and what is not used piles up.
// @caught-by many-writers starvation
import { Condition, Mutex } from "racelab";

export class ReadWriteLock {
  private readonly m = new Mutex();
  private readonly c = new Condition(this.m);
  private readers = 0;
  private waiting = 0;
  private credit = 0;
  private writing = false;
  readLock(): void {
    this.m.lock();
    while (this.writing || (this.waiting > 0 && this.credit === 0)) this.c.wait();
    this.readers++;
    if (this.waiting > 0) this.credit--;
    this.m.unlock();
  }
  readUnlock(): void {
    this.m.lock();
    if (--this.readers === 0) this.c.broadcast();
    this.m.unlock();
  }
  writeLock(): void {
    this.m.lock();
    this.waiting++;
    while (this.writing || this.readers > 0) this.c.wait();
    this.waiting--;
    this.writing = true;
    this.m.unlock();
  }
  writeUnlock(): void {
    this.m.lock();
    this.writing = false;
    this.credit++;
    this.c.broadcast();
    this.m.unlock();
  }
}
