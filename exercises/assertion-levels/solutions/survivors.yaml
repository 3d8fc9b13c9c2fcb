formatVersion: 1
survivors:
  - solution: keeps-results.ts
    mutants:
      - "top level: 8 to 9 in `CONFIG_TX_SLOTS: number = 8`"
    why: Every check builds the answer with its own value of this constant.
  - solution: ring-and-eval.ts
    mutants:
      - "top level: 8 to 9 in `CONFIG_TX_SLOTS: number = 8`"
    why: Every check builds the answer with its own value of this constant.
  - solution: ring-and-eval.ts
    mutants:
      - 'queue: swap `buildAssert(isPowerOfTwo(CONFIG_TX_SLOTS), "the mask needs a...` and `debugAssert((byte & 0xff) === byte)`'
    why: A build assertion does nothing at run time.
