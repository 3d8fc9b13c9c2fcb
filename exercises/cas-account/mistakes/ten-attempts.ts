// It gives up in the end, with the money still there.
// @caught-by unlucky not-linearizable
// @slip
import { Atomic } from "racelab";

export class LockFreeAccount {
  private readonly funds: Atomic;

  constructor(balance: number) {
    this.funds = new Atomic(balance);
  }

  deposit(amount: number): void {
    this.funds.add(amount);
  }

  withdraw(amount: number): boolean {
    for (let attempt = 0; attempt < 10; attempt++) {
      const seen = this.funds.get();
      if (seen < amount) return false;
      if (this.funds.compareAndSet(seen, seen - amount)) return true;
    }
    return false;
  }

  balance(): number {
    return this.funds.get();
  }
}
