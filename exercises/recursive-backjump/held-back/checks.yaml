formatVersion: 1
checks:
  - id: larger
    name: Jumps of every length, on larger formulas
    points: 2
    requires: [verdicts, jumps]
    scenario: ../scenarios.ts#randomFormulas
    args: [exactly, { seed: 71, sizes: [5, 8, 14, 20], each: 10, satisfiable: [true, false] }]
    hint: A conflict can follow straight after a jump, and start another. Keep nothing from one formula to the next.
