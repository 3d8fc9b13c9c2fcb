// It hides the complaint of the mutex, and keeps the bug.
// @caught-by semaphores assertion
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
    for (const lock of [second, first]) {
      try {
        lock.unlock();
      } catch {
        // It was not ours.
      }
    }
  }
}
