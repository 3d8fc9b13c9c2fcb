// A lock made of an Atomic is still a lock.
// @caught-by lock-free busy-wait
// @slip
// @stuck
import { Atomic, yieldNow } from "racelab";

export class LockFreeAccount {
  private readonly busy = new Atomic(false);

  constructor(private funds: number) {}

  deposit(amount: number): void {
    this.locked(() => (this.funds += amount));
  }

  withdraw(amount: number): boolean {
    return this.locked(() => {
      if (this.funds < amount) return false;
      this.funds -= amount;
      return true;
    });
  }

  balance(): number {
    return this.locked(() => this.funds);
  }

  private locked<T>(action: () => T): T {
    while (this.busy.swap(true)) yieldNow();
    const result = action();
    this.busy.set(false);
    return result;
  }
}
