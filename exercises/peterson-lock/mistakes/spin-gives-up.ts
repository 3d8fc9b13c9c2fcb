// After 1000 spins it goes in, though the other may still be inside.
// @caught-by both assertion
// @slip
import { Atomic } from "racelab";

export class TwoThreadLock {
  private readonly wants: Atomic<boolean>[];
  private readonly turn: Atomic<number>;

  constructor(share: <T>(initial: T) => Atomic<T>) {
    this.wants = [share(false), share(false)];
    this.turn = share(0);
  }

  lock(me: number): void {
    const other = 1 - me;
    this.wants[me].set(true);
    this.turn.set(other);
    for (let tries = 0; tries < 1000; tries++) {
      if (!this.wants[other].get() || this.turn.get() === me) break;
    }
  }

  unlock(me: number): void {
    this.wants[me].set(false);
  }
}
