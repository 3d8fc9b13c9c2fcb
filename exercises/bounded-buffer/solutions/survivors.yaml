formatVersion: 1
survivors:
  - solution: semaphore-ring.ts
    mutants:
      - "put: swap `this.free.take()` and `this.putting.lock()`"
      - "take: swap `this.filled.take()` and `this.taking.lock()`"
    why: Each end has a lock of its own, so a thread that sleeps with it keeps out only those that would have to wait too.
  - solution: semaphore-ring.ts
    mutants:
      - "put: swap `this.putting.unlock()` and `this.filled.give()`"
      - "take: swap `this.taking.unlock()` and `this.free.give()`"
    why: The slot has been written or read by then, and the other end does not use this lock.
  - solution: two-conditions.ts
    mutants:
      - "put: swap `this.items.push(item)` and `this.notEmpty.signal()`"
      - "take: swap `const item = this.items.shift() as T` and `this.notFull.signal()`"
    why: The woken thread cannot look at anything until the mutex is released.
  - solution: two-conditions.ts
    mutants:
      - "put: swap `this.notEmpty.signal()` and `this.mutex.unlock()`"
      - "take: swap `this.notFull.signal()` and `this.mutex.unlock()`"
    why: The change is made under the mutex, so a thread that missed it is already waiting when the wake-up comes.
