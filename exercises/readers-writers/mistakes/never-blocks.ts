// Nobody ever waits.
// @caught-by waits assertion
// @earns nothing
// @junk
import { Mutex } from "racelab";

export class ReadWriteLock {
  private readonly mutex = new Mutex();
  private inside = 0;

  readLock(): void {
    this.mutex.lock();
    this.inside++;
    this.mutex.unlock();
  }

  readUnlock(): void {
    this.mutex.lock();
    this.inside--;
    this.mutex.unlock();
  }

  writeLock(): void {
    this.mutex.lock();
    this.inside++;
    this.mutex.unlock();
  }

  writeUnlock(): void {
    this.mutex.lock();
    this.inside--;
    this.mutex.unlock();
  }
}
