formatVersion: 1
survivors:
  - solution: returns-the-level.ts
    mutants:
      - 'search: swap `if (status === "solved") return engine.model()` and `if (status === "conflict") return engine.learn()`'
    why: The two conditions never hold together.
  - solution: throws.ts
    mutants:
      - 'search: swap `if (status === "solved") return engine.model()` and `if (status === "conflict") { if (level === 0) return null; t...`'
    why: The two conditions never hold together.
