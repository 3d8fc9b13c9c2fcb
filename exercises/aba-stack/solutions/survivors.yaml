formatVersion: 1
survivors:
  - solution: tagged-top.ts
    mutants:
      - "constructor: swap `this.top = new Atomic(blocks)` and `this.below = Array.from({ length: blocks }, () => new Atomic...`"
    why: Neither statement depends on the other.
