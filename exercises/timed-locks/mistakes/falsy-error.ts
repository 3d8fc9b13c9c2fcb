// An error such as 0 is taken for no error.
// @slip
// @caught-by ring wrong-result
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
  if (!second.lock(timeout)) {
    first.unlock();
    return false;
  }
  let error: unknown = null;
  try {
    work();
  } catch (thrown) {
    error = thrown;
  }
  second.unlock();
  first.unlock();
  if (error) throw error;
  return true;
}
