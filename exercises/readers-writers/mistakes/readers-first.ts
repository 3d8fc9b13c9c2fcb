// Safe, but overlapping readers keep a writer out for ever.
// @caught-by starvation starvation
// @caught-by relay starvation
// @slip
// @stuck
import { Condition, Mutex } from "racelab";

export class ReadWriteLock {
  private readonly mutex = new Mutex();
  private readonly changed = new Condition(this.mutex);
  private readers = 0;
  private writing = false;

  readLock(): void {
    this.mutex.lock();
    while (this.writing) this.changed.wait();
    this.readers++;
    this.mutex.unlock();
  }

  readUnlock(): void {
    this.mutex.lock();
    this.readers--;
    if (this.readers === 0) this.changed.broadcast();
    this.mutex.unlock();
  }

  writeLock(): void {
    this.mutex.lock();
    while (this.writing || this.readers > 0) this.changed.wait();
    this.writing = true;
    this.mutex.unlock();
  }

  writeUnlock(): void {
    this.mutex.lock();
    this.writing = false;
    this.changed.broadcast();
    this.mutex.unlock();
  }
}
