formatVersion: 1
survivors:
  - solution: hand-off.ts
    mutants:
      - "give: swap `first.served = true` and `first.turn.signal()`"
    why: The woken thread cannot look at anything until the mutex is released.
  - solution: place-in-line.ts
    mutants:
      - "give: swap `this.count = Math.min(this.count + 1, this.limit + this.line...` and `this.changed.broadcast()`"
    why: The woken thread cannot look at anything until the mutex is released.
  - solution: place-in-line.ts
    mutants:
      - "take: swap `if (got) this.count--` and `this.line = this.line.filter((other) => other !== me)`"
    why: Both happen under the mutex, so no other thread can see their order.
  - solution: place-in-line.ts
    mutants:
      - "give: swap `this.changed.broadcast()` and `this.mutex.unlock()`"
    why: The change is made under the mutex, so a thread that missed it is already waiting when the wake-up comes.
