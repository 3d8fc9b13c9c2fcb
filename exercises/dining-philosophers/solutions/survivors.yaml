formatVersion: 1
survivors:
  - solution: lower-fork-first.ts
    mutants:
      - "pickUp: swap `this.forks[Math.min(seat, next)].lock()` and `this.forks[Math.max(seat, next)].lock()`"
    why: Every thread then takes the locks in the opposite order, which is still one order.
  - solution: lower-fork-first.ts
    mutants:
      - "putDown: swap `this.forks[seat].unlock()` and `this.forks[(seat + 1) % this.seats].unlock()`"
    why: Locks may be given back in any order.
  - solution: waiting-list.ts
    mutants:
      - "putDown: swap `this.list.splice(this.list.indexOf(seat), 1)` and `this.changed.broadcast()`"
    why: The woken thread cannot look at anything until the mutex is released.
  - solution: waiting-list.ts
    mutants:
      - "putDown: swap `this.changed.broadcast()` and `this.mutex.unlock()`"
    why: The change is made under the mutex, so a thread that missed it is already waiting when the wake-up comes.
