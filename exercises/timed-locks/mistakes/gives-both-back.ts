// The forum program. A mutex reports the stray unlock, and a semaphore lets it pass.
// @caught-by mutexes exception
// @caught-by semaphores assertion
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
  try {
    if (!first.lock(timeout) || !second.lock(timeout)) return false;
    work();
    return true;
  } finally {
    second.unlock();
    first.unlock();
  }
}
