// The second to come takes the turn, and walks in on the first.
// @caught-by waits assertion
// @earns nothing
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
    this.turn.set(me);
    while (this.wants[other].get() && this.turn.get() === other) {
      // Spin.
    }
  }

  unlock(me: number): void {
    this.wants[me].set(false);
  }
}
