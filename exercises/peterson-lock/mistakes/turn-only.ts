// Thread 1 cannot start until thread 0 has had a go.
// @caught-by alone livelock
// @earns waits both
// @slip
// @stuck
import { Atomic } from "racelab";

export class TwoThreadLock {
  private readonly turn: Atomic;

  constructor(share: <T>(initial: T) => Atomic<T>) {
    this.turn = share(0);
  }

  lock(me: number): void {
    while (this.turn.get() !== me) {
      // Spin.
    }
  }

  unlock(me: number): void {
    this.turn.set(1 - me);
  }
}
