formatVersion: 1
survivors:
  - solution: turnstile.ts
    mutants:
      - "readLock: swap `this.turnstile.unlock()` and `this.mutex.lock()`"
    why: The reader only keeps the turnstile a little longer, and whoever holds the mutex does not need it.
  - solution: turnstile.ts
    mutants:
      - "writeUnlock: swap `this.room.give()` and `this.turnstile.unlock()`"
    why: Whoever gets through the turnstile early waits for the room, which is given next.
  - solution: writers-first.ts
    mutants:
      - "writeLock: swap `this.waitingWriters--` and `this.writing = true`"
    why: Both happen under the mutex, so no other thread can see their order.
  - solution: writers-first.ts
    mutants:
      - "writeUnlock: swap `this.writing = false` and `this.changed.broadcast()`"
    why: The woken thread cannot look at anything until the mutex is released.
  - solution: writers-first.ts
    mutants:
      - "writeUnlock: swap `this.changed.broadcast()` and `this.mutex.unlock()`"
    why: The change is made under the mutex, so a thread that missed it is already waiting when the wake-up comes.
