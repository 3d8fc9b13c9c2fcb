// With its two writes swapped, a thread can give way before anyone knows that it is there.
// @caught-by both assertion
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
    this.turn.set(other);
    this.wants[me].set(true);
    while (this.wants[other].get() && this.turn.get() === other) {
      // Spin.
    }
  }

  unlock(me: number): void {
    this.wants[me].set(false);
  }
}
