formatVersion: 1
survivors:
  - solution: masked-test-and-set.ts
    mutants:
      - "add: while to if on `this.busy.swap(true)`"
      - "add: swap `while (this.busy.swap(true)) { }` and `this.count += amount`"
      - "add: swap `this.count += amount` and `this.busy.set(false)`"
    why: irqLock() already keeps out all other code that takes it, on any CPU, so the flag is never contended.
  - solution: separate-counters.ts
    mutants:
      - "read: swap `this.mutex.lock()` and `const added = this.added`"
      - "read: swap `const added = this.added` and `this.mutex.unlock()`"
    why: Only the final value is judged and races are allowed, so read() needs no lock.
  - solution: spinlock.ts
    mutants:
      - "read: swap `const key = this.lock.lock()` and `const value = this.count`"
      - "read: swap `const value = this.count` and `this.lock.unlock(key)`"
    why: Only the final value is judged and races are allowed, so read() needs no lock.
