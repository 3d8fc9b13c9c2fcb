// It takes a lost race for a lack of funds.
// @caught-by refusals not-linearizable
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
    const seen = this.funds.get();
    return seen >= amount && this.funds.compareAndSet(seen, seen - amount);
  }

  balance(): number {
    return this.funds.get();
  }
}
