// Code that never blocks never deadlocks.
// @caught-by atomic assertion
// @earns moves
import { type Account } from "racelab";

export function transfer(from: Account, to: Account, amount: number): boolean {
  const covered = from.balance >= amount;
  if (covered) {
    from.balance -= amount;
    to.balance += amount;
  }
  return covered;
}
