// The readers hold the room as a group, and a writer stops new ones at a turnstile.
import { Mutex, Semaphore } from "racelab";

export class ReadWriteLock {
  private readonly turnstile = new Mutex();
  private readonly mutex = new Mutex();
  private readonly room = new Semaphore(1);
  private readers = 0;

  readLock(): void {
    this.turnstile.lock();
    this.turnstile.unlock();
    this.mutex.lock();
    if (++this.readers === 1) this.room.take();
    this.mutex.unlock();
  }

  readUnlock(): void {
    this.mutex.lock();
    if (--this.readers === 0) this.room.give();
    this.mutex.unlock();
  }

  writeLock(): void {
    this.turnstile.lock();
    this.room.take();
  }

  writeUnlock(): void {
    this.room.give();
    this.turnstile.unlock();
  }
}
