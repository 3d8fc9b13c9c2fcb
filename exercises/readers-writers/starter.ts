import { Condition, Mutex, Semaphore } from "racelab";

class ReadWriteLock {
  readLock(): void {
    // Sleep until this thread may read.
  }

  readUnlock(): void {
    // This thread has finished reading.
  }

  writeLock(): void {
    // Sleep until this thread may write.
  }

  writeUnlock(): void {
    // This thread has finished writing.
  }
}
