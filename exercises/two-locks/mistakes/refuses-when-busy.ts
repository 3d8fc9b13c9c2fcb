// A timeout ends the deadlock, but is no lack of funds.
// @caught-by opposite not-linearizable
// @caught-by disjoint wrong-result
import { type Account } from "racelab";

export function transfer(from: Account, to: Account, amount: number): boolean {
  from.lock.lock();
  if (!to.lock.lock(10)) {
    from.lock.unlock();
    return false;
  }
  const covered = from.balance >= amount;
  if (covered) {
    from.balance -= amount;
    to.balance += amount;
  }
  to.lock.unlock();
  from.lock.unlock();
  return covered;
}
