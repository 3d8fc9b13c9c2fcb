// Thread 0 can starve thread 1, while a count of entries keeps any state from repeating.
// @caught-by no-starvation starvation
import { Atomic } from "racelab";

export class TwoThreadLock {
  private readonly wants: Atomic<boolean>[];
  private readonly entries: Atomic<number>;

  constructor(share: <T>(initial: T) => Atomic<T>) {
    this.wants = [share(false), share(false)];
    this.entries = share(0);
  }

  lock(me: number): void {
    this.wants[me].set(true);
    if (me === 0) {
      while (this.wants[1].get()) {
        // Spin.
      }
    } else {
      while (this.wants[0].get()) {
        this.wants[1].set(false);
        while (this.wants[0].get()) {
          // Spin.
        }
        this.wants[1].set(true);
      }
    }
    this.entries.set(this.entries.get() + 1);
  }

  unlock(me: number): void {
    this.wants[me].set(false);
  }
}
