// Others can see the overdraft before it is put right.
// @caught-by linearizable not-linearizable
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
    if (this.funds.add(-amount) >= amount) return true;
    this.funds.add(amount);
    return false;
  }

  balance(): number {
    return this.funds.get();
  }
}
