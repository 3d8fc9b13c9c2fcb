// A later attempt subtracts from a balance that it never tested.
// @caught-by overdraft not-linearizable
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
    let seen = this.funds.get();
    if (seen < amount) return false;
    while (!this.funds.compareAndSet(seen, seen - amount)) seen = this.funds.get();
    return true;
  }

  balance(): number {
    return this.funds.get();
  }
}
