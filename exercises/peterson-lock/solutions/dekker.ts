// Dekker's lock: the thread whose turn it is not lowers its flag until it is.
import { Atomic } from "racelab";

export class TwoThreadLock {
  private readonly wants: Atomic<boolean>[];
  private readonly turn: Atomic;

  constructor(share: <T>(initial: T) => Atomic<T>) {
    this.wants = [share(false), share(false)];
    this.turn = share(0);
  }

  lock(me: number): void {
    const other = 1 - me;
    this.wants[me].set(true);
    while (this.wants[other].get()) {
      if (this.turn.get() === me) continue;
      this.wants[me].set(false);
      while (this.turn.get() !== me) {
        // Spin.
      }
      this.wants[me].set(true);
    }
  }

  unlock(me: number): void {
    this.turn.set(1 - me);
    this.wants[me].set(false);
  }
}
