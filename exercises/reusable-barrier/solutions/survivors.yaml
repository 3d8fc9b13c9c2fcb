formatVersion: 1
survivors:
  - solution: drain-first.ts
    mutants:
      - "arrive: swap `this.draining = true` and `this.changed.broadcast()`"
      - "arrive: swap `this.draining = false` and `this.changed.broadcast()`"
    why: The mutex is held throughout, so no other thread can tell the order.
  - solution: generation.ts
    mutants:
      - "Barrier: 0 to 1 in `private round = 0`"
    why: Rounds are only compared, so the first may have any number.
  - solution: generation.ts
    mutants:
      - "arrive: swap `this.mutex.lock()` and `const round = this.round`"
    why: The round cannot change until this thread has arrived, so reading it needs no lock.
  - solution: generation.ts
    mutants:
      - "arrive: swap `this.arrived = 0` and `this.round++`"
      - "arrive: swap `this.round++` and `this.opened.broadcast()`"
    why: The mutex is held throughout, so no other thread can tell the order.
  - solution: tickets.ts
    mutants:
      - "arrive: swap `if (this.arrivals === full) this.opened.broadcast()` and `while (this.arrivals < full) this.opened.wait()`"
    why: The last to arrive does not wait, so it still broadcasts. Further broadcasts are harmless.
  - solution: two-gates.ts
    mutants:
      - "pass: swap `if (last) this.arrived = 0` and `this.guard.give()`"
    why: All other threads have counted themselves, and cannot come back before the passes are given.
