// When the second lock times out, the first stays locked.
// @caught-by mutexes assertion
// @slip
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
  if (!first.lock(timeout) || !second.lock(timeout)) return false;
  try {
    work();
    return true;
  } finally {
    second.unlock();
    first.unlock();
  }
}
