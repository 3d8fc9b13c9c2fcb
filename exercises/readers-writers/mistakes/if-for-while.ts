// A woken thread does not look again.
// @caught-by exclusion assertion
// @caught-by spurious assertion
// @slip
import { Condition, Mutex } from "racelab";

export class ReadWriteLock {
  private readonly mutex = new Mutex();
  private readonly changed = new Condition(this.mutex);
  private readers = 0;
  private writing = false;
  private waitingWriters = 0;

  readLock(): void {
    this.mutex.lock();
    if (this.writing || this.waitingWriters > 0) this.changed.wait();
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
    this.waitingWriters++;
    if (this.writing || this.readers > 0) this.changed.wait();
    this.waitingWriters--;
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
