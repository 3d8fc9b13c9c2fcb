interface TimedLock {
  lock(timeout: number): boolean;
  unlock(): void;
}

function withBoth(first: TimedLock, second: TimedLock, timeout: number, work: () => void): boolean {
  // Run `work` under both locks, or give up when the time is over.
  return false;
}
