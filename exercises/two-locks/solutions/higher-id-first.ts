// Any one order will do. Each account is locked once, and the funds are tested by overdrawing.
import { type Account } from "racelab";

function underLocks<T>([next, ...rest]: Account[], action: () => T): T {
  if (!next) return action();
  next.lock.lock();
  try {
    return underLocks(rest, action);
  } finally {
    next.lock.unlock();
  }
}

export function transfer(from: Account, to: Account, amount: number): boolean {
  const accounts = [...new Set([from, to])].sort((a, b) => b.id - a.id);
  return underLocks(accounts, () => {
    from.balance -= amount;
    const covered = from.balance >= 0;
    (covered ? to : from).balance += amount;
    return covered;
  });
}
