formatVersion: 1
survivors:
  - solution: copies.ts
    mutants:
      - "propagate: swap `if (clause.some((literal) => facts.has(literal))) continue` and `const open = [...new Set(clause)].filter((literal) => !facts...`"
    why: The declaration only reads, and the other statement changes nothing that it reads.
  - solution: copies.ts
    mutants:
      - "propagate: swap `if (open.length === 0) return false` and `if (open.length === 1) return propagate(facts.add(open[0]))`"
    why: The two conditions never hold together.
  - solution: shortest-clause.ts
    mutants:
      - "search: < to <= in `b.length < a.length`"
    why: Any of the shortest clauses will do.
  - solution: shortest-clause.ts
    mutants:
      - "solveDpll: swap `if (!chosen) return null` and `const variables = Array.from({ length: formula.variables },...`"
    why: The declaration only reads, and the other statement changes nothing that it reads.
  - solution: undo.ts
    mutants:
      - "search: swap `if (open.some((clause) => clause.length === 0)) return false` and `const unit = open.find((clause) => clause.length === 1)`"
    why: The declaration only reads, and the other statement changes nothing that it reads.
