formatVersion: 1
checks:
  - id: larger
    name: Larger formulas, and longer chains
    points: 2
    requires: [chains, conflicts]
    scenario: ../scenarios.ts#chains
    args: [{ seed: 71, sizes: [7, 12, 20], each: 15, shapes: [chain, conflict, nothing] }, 60]
    hint: Go on until a whole pass over the clauses adds nothing, however many passes that takes.
