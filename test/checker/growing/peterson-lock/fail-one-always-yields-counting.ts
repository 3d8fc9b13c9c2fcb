// Wrong: thread 1 always backs off, so thread 0 can starve it. A growing count of entries keeps the state from repeating.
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
      while (this.wants[1].get());
    } else {
      while (this.wants[0].get()) {
        this.wants[1].set(false);
        while (this.wants[0].get());
        this.wants[1].set(true);
      }
    }
    this.entries.set(this.entries.get() + 1);
  }
  unlock(me: number): void {
    this.wants[me].set(false);
  }
}
