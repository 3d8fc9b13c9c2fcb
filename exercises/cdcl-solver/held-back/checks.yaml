formatVersion: 1
checks:
  - id: larger
    name: Larger formulas, with a model or a proof
    points: 2
    requires: [proofs]
    scenario: ../scenarios.ts#randomFormulas
    args:
      [{ seed: 71, sizes: [5, 8, 14, 18, 22], each: 10, satisfiable: [true, false], audited: true }]
    hint: A conflict can follow straight after a jump, and can rest on clauses that were learnt earlier.

  - id: deep-backjumps
    name: It backjumps wherever the guilty decisions lie
    points: 2
    requires: [backjumps]
    scenario: ../scenarios.ts#traps
    args:
      - 72
      - - [cube, ..G.............G..]
        - [pigeons, .G..............]
        - [cube, G.......G.......G.......]
        - [pigeons, ....................]
    hint: The decisions to blame may be early, late or far apart, with any number of others between them.
