// A difference that is cut to 32 bits does not put all ids in one order.
// @caught-by ring deadlock
import type { Account } from "racelab";

export function transfer(from: Account, to: Account, amount: number): boolean {
  const [first, second] = ((from.id - to.id) | 0) < 0 ? [from, to] : [to, from];
  first.lock.lock();
  second.lock.lock();
  try {
    if (from.balance < amount) return false;
    if (from !== to) {
      to.balance += amount;
      from.balance -= amount;
    }
    return true;
  } finally {
    first.lock.unlock();
    second.lock.unlock();
  }
}
