formatVersion: 1
survivors:
  - solution: one-swap.ts
    mutants:
      - "top level: 1 to 2 in `NOBODY = -1`"
    why: No id is negative, so any negative number can stand for nobody.
