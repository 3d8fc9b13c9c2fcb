// Two polite threads can make way for each other for ever.
// @caught-by disjoint busy-wait
// @slip
import { NO_WAIT, sleep, type Account } from "racelab";

export function transfer(from: Account, to: Account, amount: number): boolean {
  from.lock.lock();
  while (!to.lock.lock(NO_WAIT)) {
    from.lock.unlock();
    sleep(1);
    from.lock.lock();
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
