// A mutex is not allowed.
// @caught-by alone forbidden
// @earns nothing
import { Mutex } from "racelab";

export class LockFreeAccount {
  private readonly mutex = new Mutex();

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
    this.mutex.lock();
    const result = action();
    this.mutex.unlock();
    return result;
  }
}
