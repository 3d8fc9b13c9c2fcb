// One lock for the whole bank lets no transfers overlap.
// @caught-by moves forbidden
// @earns nothing
import { Mutex, type Account } from "racelab";

const bank = new Mutex();

export function transfer(from: Account, to: Account, amount: number): boolean {
  bank.lock();
  const covered = from.balance >= amount;
  if (covered) {
    from.balance -= amount;
    to.balance += amount;
  }
  bank.unlock();
  return covered;
}
