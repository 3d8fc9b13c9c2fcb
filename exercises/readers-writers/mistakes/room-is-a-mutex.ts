// The last reader out is not always the one that locked the room.
// @caught-by overlap exception
import { Mutex } from "racelab";

export class ReadWriteLock {
  private readonly turnstile = new Mutex();
  private readonly mutex = new Mutex();
  private readonly room = new Mutex();
  private readers = 0;

  readLock(): void {
    this.turnstile.lock();
    this.turnstile.unlock();
    this.mutex.lock();
    if (++this.readers === 1) this.room.lock();
    this.mutex.unlock();
  }

  readUnlock(): void {
    this.mutex.lock();
    if (--this.readers === 0) this.room.unlock();
    this.mutex.unlock();
  }

  writeLock(): void {
    this.turnstile.lock();
    this.room.lock();
  }

  writeUnlock(): void {
    this.room.unlock();
    this.turnstile.unlock();
  }
}
