formatVersion: 1
survivors:
  - solution: counter.ts
    mutants:
      - "mark: swap `seen.add(entry.literal)` and `if (entry.level === current) open++; else if (entry.level >...`"
    why: The two statements have nothing in common.
  - solution: counter.ts
    mutants:
      - "mark: > to >= in `entry.level > 0`"
    why: Literals of level 0 may stay in the clause.
  - solution: dominator.ts
    mutants:
      - "learnFirstUip: swap `const entries = new Map(trail.map((entry) => [-entry.literal...` and `const current = trail.at(-1)!.level`"
    why: The declaration only reads, and the other statement changes nothing that it reads.
  - solution: dominator.ts
    mutants:
      - "learnFirstUip: 1 to 2 in `trail.at(-1)`"
    why: The conflict has two literals of the current level, so the last two entries are both of that level.
  - solution: resolution.ts
    mutants:
      - "learnFirstUip: swap `const levels = new Map(trail.map(({ literal, level }) => [-l...` and `const current = trail[trail.length - 1].level`"
    why: The declaration only reads, and the other statement changes nothing that it reads.
