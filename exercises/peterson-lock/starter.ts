import { Atomic } from "racelab";

class TwoThreadLock {
  private readonly wants: Atomic<boolean>[];

  constructor(share: <T>(initial: T) => Atomic<T>) {
    this.wants = [share(false), share(false)];
    // Make any other shared variables that you need.
  }

  lock(me: number): void {
    // `me` is 0 or 1, so the other thread is `1 - me`. Spin until this one may go in.
  }

  unlock(me: number): void {
    // Let the other thread in.
  }
}
