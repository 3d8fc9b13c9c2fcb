import { Atomic } from "racelab";

class LockFreeAccount {
  constructor(balance: number) {
    // Start with `balance`.
  }

  deposit(amount: number): void {
    // Add `amount`.
  }

  withdraw(amount: number): boolean {
    // Subtract `amount`, unless the account holds less.
    return false;
  }

  balance(): number {
    return 0;
  }
}
