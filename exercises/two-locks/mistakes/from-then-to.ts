// Opposite transfers each hold the lock that the other wants.
// @caught-by opposite deadlock
// @slip
// @stuck
import { type Account } from "racelab";

export function transfer(from: Account, to: Account, amount: number): boolean {
  from.lock.lock();
  to.lock.lock();
  const covered = from.balance >= amount;
  if (covered) {
    from.balance -= amount;
    to.balance += amount;
  }
  to.lock.unlock();
  from.lock.unlock();
  return covered;
}
