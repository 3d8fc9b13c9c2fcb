formatVersion: 1
survivors:
  - solution: passes.ts
    mutants:
      - "unitConsequences: swap `if (clause.some((literal) => facts.has(literal))) continue` and `const open = [...new Set(clause)].filter((literal) => !facts...`"
    why: The declaration only reads, and the other statement changes nothing that it reads.
  - solution: passes.ts
    mutants:
      - "unitConsequences: swap `if (open.length === 0) return null` and `if (open.length === 1) { facts.add(open[0]); changed = true;...`"
    why: The two conditions never hold together.
  - solution: passes.ts
    mutants:
      - "unitConsequences: swap `facts.add(open[0])` and `changed = true`"
    why: The two statements have nothing in common.
  - solution: queue.ts
    mutants:
      - "unitConsequences: swap `if (left.some((clause) => clause.size === 0)) return null` and `const units = left.filter((clause) => clause.size === 1).fla...`"
    why: The declaration only reads, and the other statement changes nothing that it reads.
  - solution: queue.ts
    mutants:
      - "unitConsequences: swap `if (queue.has(-literal)) return null` and `for (const clause of left) { if (clause.delete(-literal) &&...`"
    why: At a conflict the result is null, whatever has been queued meanwhile.
  - solution: simplify.ts
    mutants:
      - "unitConsequences: swap `if (rest.some((clause) => clause.length === 0)) return null` and `const unit = rest.find((clause) => clause.every((literal) =>...`"
    why: The declaration only reads, and the other statement changes nothing that it reads.
