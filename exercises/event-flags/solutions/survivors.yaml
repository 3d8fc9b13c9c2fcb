formatVersion: 1
survivors:
  - solution: word-and-doorbell.ts
    mutants:
      - "EventTask: 0 to 1 in `new Semaphore(0, 1)`"
      - "EventTask: 1 to 2 in `new Semaphore(0, 1)`"
    why: A spare ring costs one more look, which finds nothing.
  - solution: word-and-doorbell.ts
    mutants:
      - "onInterrupt: swap `this.lock.unlock(key)` and `this.bell.give()`"
    why: give() does not block, so it may be called with the spinlock held.
