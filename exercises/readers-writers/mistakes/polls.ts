// It looks again and again, where it should sleep.
// @caught-by exclusion busy-wait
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
    while (this.writing || this.waitingWriters > 0) this.changed.wait(1);
    this.readers++;
    this.mutex.unlock();
  }

  readUnlock(): void {
    this.mutex.lock();
    this.readers--;
    this.mutex.unlock();
  }

  writeLock(): void {
    this.mutex.lock();
    this.waitingWriters++;
    while (this.writing || this.readers > 0) this.changed.wait(1);
    this.waitingWriters--;
    this.writing = true;
    this.mutex.unlock();
  }

  writeUnlock(): void {
    this.mutex.lock();
    this.writing = false;
    this.mutex.unlock();
  }
}
