// Nothing goes wrong, and no two readers are ever inside together.
// @caught-by overlap deadlock
import { Mutex } from "racelab";

export class ReadWriteLock {
  private readonly mutex = new Mutex();

  readLock(): void {
    this.mutex.lock();
  }

  readUnlock(): void {
    this.mutex.unlock();
  }

  writeLock(): void {
    this.mutex.lock();
  }

  writeUnlock(): void {
    this.mutex.unlock();
  }
}
