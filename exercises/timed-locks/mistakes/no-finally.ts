// An error in the work skips the unlocks.
// @caught-by throws assertion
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
  if (!first.lock(timeout)) return false;
  const got = second.lock(timeout);
  if (got) {
    work();
    second.unlock();
  }
  first.unlock();
  return got;
}
