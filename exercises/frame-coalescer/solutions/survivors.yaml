formatVersion: 1
survivors:
  - solution: slot-and-flag.ts
    mutants:
      - "offer: swap `this.slot = frame` and `const idle = !this.active`"
      - "next: swap `this.slot = undefined` and `if (!frame) this.active = false`"
    why: The mutex is held throughout, so no other thread can tell the order.
  - solution: slot-and-flag.ts
    mutants:
      - "offer: swap `this.mutex.unlock()` and `if (idle) this.pool.submit(() => this.drain())`"
    why: submit() neither runs the job nor waits for it, so it may be called with the mutex held.
