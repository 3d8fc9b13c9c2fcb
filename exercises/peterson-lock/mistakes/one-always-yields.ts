// The turn never moves, so thread 0 can win every time.
// @caught-by no-starvation starvation
// @stuck
import { Atomic } from "racelab";

export class TwoThreadLock {
  private readonly wants: Atomic<boolean>[];

  constructor(share: <T>(initial: T) => Atomic<T>) {
    this.wants = [share(false), share(false)];
  }

  lock(me: number): void {
    const other = 1 - me;
    this.wants[me].set(true);
    while (this.wants[other].get()) {
      if (me === 0) continue;
      this.wants[me].set(false);
      while (this.wants[other].get()) {
        // Spin.
      }
      this.wants[me].set(true);
    }
  }

  unlock(me: number): void {
    this.wants[me].set(false);
  }
}
