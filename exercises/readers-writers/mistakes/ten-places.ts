// A reader takes one of ten places and a writer takes them all, so the eleventh reader waits.
// @caught-by many-readers deadlock
import { Mutex, Semaphore } from "racelab";

const PLACES = 10;

export class ReadWriteLock {
  private readonly places = new Semaphore(PLACES);
  private readonly collecting = new Mutex();

  readLock(): void {
    this.places.take();
  }

  readUnlock(): void {
    this.places.give();
  }

  writeLock(): void {
    this.collecting.lock();
    for (let i = 0; i < PLACES; i++) this.places.take();
    this.collecting.unlock();
  }

  writeUnlock(): void {
    for (let i = 0; i < PLACES; i++) this.places.give();
  }
}
