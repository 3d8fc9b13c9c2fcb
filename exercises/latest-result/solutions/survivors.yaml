formatVersion: 1
survivors:
  - solution: cancel-flags.ts
    mutants:
      - "request: swap `this.previous = cancelled` and `this.pool.submit(() => { if (cancelled.get()) return; const...`"
    why: Only request() uses the field, and requests do not overlap.
  - solution: cancel-flags.ts
    mutants:
      - "request: swap `if (cancelled.get()) return` and `const result = this.search(query)`"
    why: The early test only saves work. The one on the UI thread decides.
  - solution: numbered.ts
    mutants:
      - "SearchBox: 0 to 1 in `private latest = 0`"
    why: Numbers are only compared, so they may start anywhere.
