formatVersion: 1
survivors:
  - solution: baton.ts
    mutants:
      - "signal: swap `next.served = true` and `next.turn.signal()`"
    why: The woken thread cannot look at anything until the mutex is released.
  - solution: broadcast-outside.ts
    mutants:
      - "signal: swap `this.mutex.unlock()` and `if (wasEmpty) this.changed.broadcast()`"
    why: Waking the others while the mutex is still held is the usual way.
  - solution: cascade.ts
    mutants:
      - "wait: > to >= in `--this.count > 0`"
    why: It wakes one thread more than it need, which finds no permit and waits again.
  - solution: count-and-signal.ts
    mutants:
      - "signal: swap `this.count++` and `this.changed.signal()`"
    why: The woken thread cannot look at anything until the mutex is released.
  - solution: count-and-signal.ts
    mutants:
      - "signal: swap `this.changed.signal()` and `this.mutex.unlock()`"
    why: The change is made under the mutex, so a thread that missed it is already waiting when the wake-up comes.
  - solution: counted-wake-ups.ts
    mutants:
      - "signal: swap `this.wakeUps++` and `this.changed.signal()`"
    why: The woken thread cannot look at anything until the mutex is released.
  - solution: tickets.ts
    mutants:
      - "signal: swap `this.admitted++` and `this.changed.broadcast()`"
    why: The woken thread cannot look at anything until the mutex is released.
  - solution: tickets.ts
    mutants:
      - "signal: swap `this.changed.broadcast()` and `this.mutex.unlock()`"
    why: The change is made under the mutex, so a thread that missed it is already waiting when the wake-up comes.
