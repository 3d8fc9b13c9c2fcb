// It is a lock, but not from reads and writes alone.
// @caught-by waits forbidden
// @earns nothing
import { Atomic } from "racelab";

export class TwoThreadLock {
  private readonly held: Atomic<boolean>;

  constructor(share: <T>(initial: T) => Atomic<T>) {
    this.held = share(false);
  }

  lock(): void {
    while (this.held.swap(true)) {
      // Spin.
    }
  }

  unlock(): void {
    this.held.set(false);
  }
}
