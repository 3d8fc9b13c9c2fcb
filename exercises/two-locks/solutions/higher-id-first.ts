// Any one order will do. Each account is locked once.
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
    const left = from.balance - amount;
    if (left >= 0 && from !== to) [from.balance, to.balance] = [left, to.balance + amount];
    return left >= 0;
  });
}
