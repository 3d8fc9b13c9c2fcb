// Money in and money out only grow. Reading one of them twice shows that the pair belongs together.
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
    for (;;) {
      const out = this.paidOut.get();
      const balance = this.paidIn.get() - out;
      if (this.paidOut.get() === out) return balance;
    }
  }
}
