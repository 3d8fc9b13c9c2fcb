// All locks share one turn, so taking one lock can open another.
// @caught-by two-locks assertion
import { Atomic } from "racelab";

let turn: Atomic;

export class TwoThreadLock {
  private readonly wants: Atomic<boolean>[];

  constructor(share: <T>(initial: T) => Atomic<T>) {
    this.wants = [share(false), share(false)];
    turn = share(0);
  }

  lock(me: number): void {
    const other = 1 - me;
    this.wants[me].set(true);
    turn.set(other);
    while (this.wants[other].get() && turn.get() === other) {
      // Spin.
    }
  }

  unlock(me: number): void {
    this.wants[me].set(false);
  }
}
