// With both flags up, each waits for the other.
// @caught-by both livelock
// @slip
// @stuck
import { Atomic } from "racelab";

export class TwoThreadLock {
  private readonly wants: Atomic<boolean>[];

  constructor(share: <T>(initial: T) => Atomic<T>) {
    this.wants = [share(false), share(false)];
  }

  lock(me: number): void {
    this.wants[me].set(true);
    while (this.wants[1 - me].get()) {
      // Spin.
    }
  }

  unlock(me: number): void {
    this.wants[me].set(false);
  }
}
