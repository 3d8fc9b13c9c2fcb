// A deposit overwrites whatever happened since its read.
// @caught-by deposits wrong-result
// @slip
import { Atomic } from "racelab";

export class LockFreeAccount {
  private readonly funds: Atomic;

  constructor(balance: number) {
    this.funds = new Atomic(balance);
  }

  deposit(amount: number): void {
    this.funds.set(this.funds.get() + amount);
  }

  withdraw(amount: number): boolean {
    for (;;) {
      const seen = this.funds.get();
      if (seen < amount) return false;
      if (this.funds.compareAndSet(seen, seen - amount)) return true;
    }
  }

  balance(): number {
    return this.funds.get();
  }
}
