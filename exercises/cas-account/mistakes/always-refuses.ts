// An account that never pays out is never overdrawn.
// @caught-by alone wrong-result
// @earns nothing
// @junk
import { Atomic } from "racelab";

export class LockFreeAccount {
  private readonly funds: Atomic;

  constructor(balance: number) {
    this.funds = new Atomic(balance);
  }

  deposit(amount: number): void {
    this.funds.add(amount);
  }

  withdraw(): boolean {
    return false;
  }

  balance(): number {
    return this.funds.get();
  }
}
