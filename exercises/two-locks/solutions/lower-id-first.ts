// The lower id is locked first. An account that pays itself is just locked twice.
import { type Account } from "racelab";

export function transfer(from: Account, to: Account, amount: number): boolean {
  const [first, second] = from.id < to.id ? [from, to] : [to, from];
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
