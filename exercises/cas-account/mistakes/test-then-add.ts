// The test and the subtraction are each atomic, but not the two together.
// @caught-by overdraft not-linearizable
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
    if (this.funds.get() < amount) return false;
    this.funds.add(-amount);
    return true;
  }

  balance(): number {
    return this.funds.get();
  }
}
