// It raises a flag that nobody looks at.
// @junk
// @caught-by waits assertion
import { Atomic } from "racelab";

export class TwoThreadLock {
  private readonly wants: Atomic<boolean>[];

  constructor(share: <T>(initial: T) => Atomic<T>) {
    this.wants = [share(false), share(false)];
  }

  lock(me: number): void {
    this.wants[me].set(true);
  }

  unlock(me: number): void {
    this.wants[me].set(false);
  }
}
