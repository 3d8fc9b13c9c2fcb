// Each lock that was taken has its own finally.
interface TimedLock {
  lock(timeout: number): boolean;
  unlock(): void;
}

export function withBoth(
  first: TimedLock,
  second: TimedLock,
  timeout: number,
  work: () => void,
): boolean {
  if (!first.lock(timeout)) return false;
  try {
    if (!second.lock(timeout)) return false;
    try {
      work();
      return true;
    } finally {
      second.unlock();
    }
  } finally {
    first.unlock();
  }
}
