// Peterson's lock, with a count of spins that decides nothing.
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
    let spins = 0;
    while (this.wants[other].get() && this.turn.get() === other) {
      spins++;
    }
    console.log(`thread ${me} got in after ${spins} spins`);
  }

  unlock(me: number): void {
    this.wants[me].set(false);
  }
}
