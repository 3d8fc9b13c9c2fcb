// It gives up after 64 lost races, with the money still there.
// @caught-by unlucky wrong-result
import { Atomic } from "racelab";

export class LockFreeAccount {
  private readonly held: Atomic<number>;

  constructor(balance: number) {
    this.held = new Atomic(balance);
  }

  deposit(amount: number): void {
    this.held.add(amount);
  }

  withdraw(amount: number): boolean {
    for (let tries = 0; tries < 64; tries++) {
      const seen = this.held.get();
      if (seen < amount) return false;
      if (this.held.compareAndSet(seen, seen - amount)) return true;
    }
    return false; // never spin without a bound
  }

  balance(): number {
    return this.held.get();
  }
}
