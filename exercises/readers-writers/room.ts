import { fail, label, pause } from "racelab/checks";

interface ReadWriteLock {
  readLock(): void;
  readUnlock(): void;
  writeLock(): void;
  writeUnlock(): void;
}

export type LockClass = new () => ReadWriteLock;
export type Purpose = "read" | "write";

/** What a lock guards. A thread is inside from the return of its lock call to the start of its unlock. */
export class Room {
  readers = 0;
  private writing = false;
  private readonly lock: ReadWriteLock;

  constructor(Lock: LockClass, name = "lock") {
    this.lock = label(new Lock(), name);
  }

  visit(purpose: Purpose, inside: () => void = () => pause()): void {
    if (purpose === "read") this.read(inside);
    else this.write(inside);
  }

  private read(inside: () => void): void {
    this.lock.readLock();
    if (this.writing) fail("assertion", "readLock() returns while a writer is inside.");
    this.readers++;
    inside();
    this.readers--;
    this.lock.readUnlock();
  }

  private write(inside: () => void): void {
    this.lock.writeLock();
    if (this.writing) fail("assertion", "writeLock() returns while another writer is inside.");
    if (this.readers > 0) fail("assertion", "writeLock() returns while a reader is inside.");
    this.writing = true;
    inside();
    this.writing = false;
    this.lock.writeUnlock();
  }
}
