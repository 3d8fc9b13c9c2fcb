// Without a timeout on the second lock, the deadlock is back.
// @caught-by mutexes deadlock
// @stuck
import { FOREVER } from "racelab";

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
    if (!second.lock(FOREVER)) return false;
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
