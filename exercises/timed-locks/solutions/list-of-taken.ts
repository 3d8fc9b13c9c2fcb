// A list says what to give back. The order of taking is free.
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
  const taken: TimedLock[] = [];
  try {
    for (const lock of [second, first]) {
      if (!lock.lock(timeout)) return false;
      taken.push(lock);
    }
    work();
    return true;
  } finally {
    for (const lock of taken) lock.unlock();
  }
}
