// Each pair of accounts has an order, but three of them can still make a circle.
// @caught-by ring deadlock
import { type Account } from "racelab";

export function transfer(from: Account, to: Account, amount: number): boolean {
  const ascending = (from.id + to.id) % 2 === 0;
  const [first, second] = from.id < to.id === ascending ? [from, to] : [to, from];
  first.lock.lock();
  second.lock.lock();
  const covered = from.balance >= amount;
  if (covered) {
    from.balance -= amount;
    to.balance += amount;
  }
  second.lock.unlock();
  first.lock.unlock();
  return covered;
}
