formatVersion: 1
survivors:
  - solution: two-winners.ts
    mutants:
      - "looksFake: swap `const first = spawn(() => (firstWon = cell.compareAndSet(sta...` and `const second = spawn(() => (secondWon = cell.compareAndSet(s...`"
      - "looksFake: swap `first.join()` and `second.join()`"
    why: The two threads do the same, so their order is of no account.
