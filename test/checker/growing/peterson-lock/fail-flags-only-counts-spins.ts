// Wrong: flags only, the lesson's second bad idea: both raise their flags and spin for ever. A debug count of spins keeps the state from repeating.
import { Atomic } from "racelab";

export class TwoThreadLock {
  private readonly wants: Atomic<boolean>[];
  constructor(share: <T>(initial: T) => Atomic<T>) {
    this.wants = [share(false), share(false)];
  }
  lock(me: number): void {
    this.wants[me].set(true);
    let spins = 0;
    while (this.wants[1 - me].get()) {
      spins++;
    }
    console.log(`thread ${me} got in after ${spins} spins`);
  }
  unlock(me: number): void {
    this.wants[me].set(false);
  }
}
