// balance() reads its two totals at different moments.
// @caught-by linearizable not-linearizable
import { Atomic } from "racelab";

export class LockFreeAccount {
  private readonly paidIn: Atomic;
  private readonly paidOut = new Atomic(0);

  constructor(balance: number) {
    this.paidIn = new Atomic(balance);
  }

  deposit(amount: number): void {
    this.paidIn.add(amount);
  }

  withdraw(amount: number): boolean {
    for (;;) {
      const out = this.paidOut.get();
      if (this.paidIn.get() - out < amount) return false;
      if (this.paidOut.compareAndSet(out, out + amount)) return true;
    }
  }

  balance(): number {
    return this.paidIn.get() - this.paidOut.get();
  }
}
