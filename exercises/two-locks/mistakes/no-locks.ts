// Code that never blocks never deadlocks.
// @caught-by atomic assertion
// @junk
import { type Account } from "racelab";

export function transfer(from: Account, to: Account, amount: number): boolean {
  const covered = from.balance >= amount;
  if (covered) {
    from.balance -= amount;
    to.balance += amount;
  }
  return covered;
}
