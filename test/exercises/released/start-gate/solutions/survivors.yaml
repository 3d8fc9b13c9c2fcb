# `racelab verify` makes small slips in each solution. These pass every check, and are still correct.
formatVersion: 1
survivors:
  - solution: flag.ts
    mutants:
      - "open: swap `this.isOpen = true` and `this.opened.broadcast()`"
    why: A woken thread cannot look at the flag until the mutex is released.
  - solution: flag.ts
    mutants:
      - "open: swap `this.opened.broadcast()` and `this.mutex.unlock()`"
    why: The flag is set by then, so no thread can go to sleep after it.
