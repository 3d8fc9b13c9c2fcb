formatVersion: 1
survivors:
  - solution: atomic.ts
    mutants:
      - "handle: swap `this.board.log(error.reason)` and `const inWorker = error.thread !== undefined && !error.essent...`"
    why: Reading the error changes nothing, and no other CPU has it.
  - solution: spinlock.ts
    mutants:
      - "handle: swap `const { reason, thread, essential } = error` and `const key = this.lock.lock()`"
    why: Reading the error changes nothing, and no other CPU has it.
  - solution: spinlock.ts
    mutants:
      - "handle: swap `if (hopeless) this.board.stopMotors()` and `this.board.log(reason)`"
    why: Both come before the halt, in either order.
