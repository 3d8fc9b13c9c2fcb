formatVersion: 1
survivors:
  - solution: peterson-counts-spins.ts
    mutants:
      - "constructor: swap `this.wants = [share(false), share(false)]` and `this.turn = share(0)`"
      - "lock: swap `const other = 1 - me` and `this.wants[me].set(true)`"
    why: Neither statement depends on the other.
  - solution: peterson-counts-spins.ts
    mutants:
      - "constructor: 0 to 1 in `share(0)`"
    why: Each thread sets the turn before it reads it.
  - solution: peterson-counts-spins.ts
    mutants:
      - "lock: 0 to 1 in `spins = 0`"
      - "lock: swap `while (this.wants[other].get() && this.turn.get() === other)...` and `console.log(`thread ${me} got in after ${spins} spins`)`"
    why: The count is only printed.
  - solution: bakery.ts
    mutants:
      - "constructor: swap `this.drawing = [share(false), share(false)]` and `this.ticket = [share(0), share(0)]`"
      - "lock: swap `const other = 1 - me` and `this.drawing[me].set(true)`"
    why: Neither statement depends on the other.
  - solution: bakery.ts
    mutants:
      - "lock: < to <= in `me < other`"
    why: The two threads never have the same number.
  - solution: dekker.ts
    mutants:
      - "constructor: swap `this.wants = [share(false), share(false)]` and `this.turn = share(0)`"
      - "lock: swap `const other = 1 - me` and `this.wants[me].set(true)`"
    why: Neither statement depends on the other.
  - solution: dekker.ts
    mutants:
      - "constructor: 0 to 1 in `share(0)`"
    why: Either thread may have the first turn.
  - solution: dekker.ts
    mutants:
      - "unlock: swap `this.turn.set(1 - me)` and `this.wants[me].set(false)`"
    why: The thread has left its critical section, and it passes the turn on before it can ask again.
  - solution: peterson.ts
    mutants:
      - "constructor: swap `this.wants = [share(false), share(false)]` and `this.turn = share(0)`"
      - "lock: swap `const other = 1 - me` and `this.wants[me].set(true)`"
    why: Neither statement depends on the other.
  - solution: peterson.ts
    mutants:
      - "constructor: 0 to 1 in `share(0)`"
    why: Either thread may have the first turn.
