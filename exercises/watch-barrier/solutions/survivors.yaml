formatVersion: 1
survivors:
  - solution: flag.ts
    mutants:
      - "open: swap `this.mutex.unlock()` and `this.opened.broadcast()`"
      - "open: broadcast to signal on `this.opened`"
    why: The flag is set either way, and a latch has only one waiter.
  - solution: flag.ts
    mutants:
      - "wait: while to if on `!this.isOpen`"
    why: After a spurious wake-up the caller reads the size again, with a new latch.
  - solution: flag.ts
    mutants:
      - "wait: drop `this.mutex.unlock()`"
    why: The latch is open, so its only watch has finished with the mutex.
  - solution: monitor.ts
    mutants:
      - "watch: swap `changed.signal()` and `mutex.unlock()`"
    why: Once the watch has had the mutex, the client that set it is asleep or will read the size again.
  - solution: monitor.ts
    mutants:
      - "joinBarrier: swap `group.join()` and `mutex.lock()`"
    why: join() does not wait for any watch, so it may be called with the mutex held.
  - solution: semaphore.ts
    mutants:
      - "joinBarrier: 0 to 1 in `new Semaphore(0)`"
    why: The spare permit costs one more read of the size.
  - solution: shared-monitor.ts
    mutants:
      - "wakeAll: swap `changed.broadcast()` and `mutex.unlock()`"
    why: Once the watch has had the mutex, the client that set it is asleep or will read the size again.
  - solution: watch-rearms.ts
    mutants:
      - "joinBarrier: 1 to 2 in `new Semaphore(0, 1)`"
    why: Only one permit is ever taken.
  - solution: watch-rearms.ts
    mutants:
      - "joinBarrier: swap `look()` and `group.join()`"
    why: look() tests the size itself, so it may as well come after the join.
