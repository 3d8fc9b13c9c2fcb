// The one thread that it wakes may not be able to enter, or not the only one.
// @caught-by exclusion deadlock
// @caught-by overlap deadlock
import { Condition, Mutex } from "racelab";

export class ReadWriteLock {
  private readonly mutex = new Mutex();
  private readonly changed = new Condition(this.mutex);
  private readers = 0;
  private writing = false;
  private waitingWriters = 0;

  readLock(): void {
    this.mutex.lock();
    while (this.writing || this.waitingWriters > 0) this.changed.wait();
    this.readers++;
    this.mutex.unlock();
  }

  readUnlock(): void {
    this.mutex.lock();
    this.readers--;
    if (this.readers === 0) this.changed.signal();
    this.mutex.unlock();
  }

  writeLock(): void {
    this.mutex.lock();
    this.waitingWriters++;
    while (this.writing || this.readers > 0) this.changed.wait();
    this.waitingWriters--;
    this.writing = true;
    this.mutex.unlock();
  }

  writeUnlock(): void {
    this.mutex.lock();
    this.writing = false;
    this.changed.signal();
    this.mutex.unlock();
  }
}
