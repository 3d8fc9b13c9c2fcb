// An account that pays itself subtracts and adds, which rounds.
// @slip
// @caught-by rounds assertion
import { type Account } from "racelab";

export function transfer(from: Account, to: Account, amount: number): boolean {
  const [a, b] = from.id < to.id ? [from, to] : [to, from];
  a.lock.lock();
  b.lock.lock();
  const ok = from.balance >= amount;
  if (ok) {
    from.balance -= amount;
    to.balance += amount;
  }
  b.lock.unlock();
  a.lock.unlock();
  return ok;
}
