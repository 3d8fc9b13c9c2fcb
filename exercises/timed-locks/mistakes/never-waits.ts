// It ignores the timeout, and gives up at once.
// @caught-by gives-up wrong-result
import { NO_WAIT } from "racelab";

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
    if (!second.lock(NO_WAIT)) return false;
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
