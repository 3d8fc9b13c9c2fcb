// It cannot deadlock, but for a moment the money is in neither account.
// @caught-by atomic assertion
import { type Account } from "racelab";

export function transfer(from: Account, to: Account, amount: number): boolean {
  from.lock.lock();
  const covered = from.balance >= amount;
  if (covered) from.balance -= amount;
  from.lock.unlock();
  if (!covered) return false;
  to.lock.lock();
  to.balance += amount;
  to.lock.unlock();
  return true;
}
