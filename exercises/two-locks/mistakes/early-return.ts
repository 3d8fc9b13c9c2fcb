// A refusal leaves both accounts locked.
// @caught-by releases deadlock
// @slip
import { type Account } from "racelab";

export function transfer(from: Account, to: Account, amount: number): boolean {
  const [first, second] = from.id < to.id ? [from, to] : [to, from];
  first.lock.lock();
  second.lock.lock();
  if (from.balance < amount) return false;
  from.balance -= amount;
  to.balance += amount;
  second.lock.unlock();
  first.lock.unlock();
  return true;
}
