// It takes the second lock at once if it can, and else starts again in the order of the ids.
import { NO_WAIT, type Account } from "racelab";

export function transfer(from: Account, to: Account, amount: number): boolean {
  from.lock.lock();
  if (!to.lock.lock(NO_WAIT)) {
    from.lock.unlock();
    const [first, second] = from.id < to.id ? [from, to] : [to, from];
    first.lock.lock();
    second.lock.lock();
  }
  const covered = from.balance >= amount;
  if (covered) {
    from.balance -= amount;
    to.balance += amount;
  }
  from.lock.unlock();
  to.lock.unlock();
  return covered;
}
