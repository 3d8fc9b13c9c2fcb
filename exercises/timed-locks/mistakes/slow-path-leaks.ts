// @caught-by any-timeout assertion
// Only the path for a free first lock is ready for work that throws.
interface Lock {
  lock(timeout?: number): boolean;
  unlock(): void;
}

function withOne(lock: Lock, timeout: number, work: () => void): boolean {
  if (!lock.lock(timeout)) return false;
  try {
    work();
    return true;
  } finally {
    lock.unlock();
  }
}

export function withBoth(first: Lock, second: Lock, timeout: number, work: () => void): boolean {
  if (first.lock(0)) {
    try {
      return withOne(second, timeout, work);
    } finally {
      first.unlock();
    }
  }
  if (!first.lock(timeout)) return false;
  const done = withOne(second, timeout, work);
  first.unlock();
  return done;
}
