// Both can look before either has raised its flag.
// @caught-by both assertion
// @slip
import { Atomic } from "racelab";

export class TwoThreadLock {
  private readonly wants: Atomic<boolean>[];

  constructor(share: <T>(initial: T) => Atomic<T>) {
    this.wants = [share(false), share(false)];
  }

  lock(me: number): void {
    while (this.wants[1 - me].get()) {
      // Spin.
    }
    this.wants[me].set(true);
  }

  unlock(me: number): void {
    this.wants[me].set(false);
  }
}
