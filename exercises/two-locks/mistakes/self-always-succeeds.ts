// An account cannot pay even itself more than it has.
// @caught-by same-account wrong-result
// @slip
import { type Account } from "racelab";

export function transfer(from: Account, to: Account, amount: number): boolean {
  if (from === to) return true;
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
