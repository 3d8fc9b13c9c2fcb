// A tolerance lets a withdrawal take a hair more than the balance.
// @slip
// @caught-by any-amount wrong-result
import { Atomic } from "racelab";

export class LockFreeAccount {
  private readonly a: Atomic<number>;
  constructor(balance: number) {
    this.a = new Atomic(balance);
  }
  deposit(amount: number): void {
    this.a.add(amount);
  }
  withdraw(amount: number): boolean {
    for (;;) {
      const seen = this.a.get();
      if (seen + Number.EPSILON < amount) return false;
      if (this.a.compareAndSet(seen, Math.max(0, seen - amount))) return true;
    }
  }
  balance(): number {
    return this.a.get();
  }
}
