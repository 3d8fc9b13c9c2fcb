// The money can go between the test and the locks.
// @caught-by overdraft not-linearizable
import { type Account } from "racelab";

export function transfer(from: Account, to: Account, amount: number): boolean {
  if (from.balance < amount) return false;
  const [first, second] = from.id < to.id ? [from, to] : [to, from];
  first.lock.lock();
  second.lock.lock();
  from.balance -= amount;
  to.balance += amount;
  second.lock.unlock();
  first.lock.unlock();
  return true;
}
