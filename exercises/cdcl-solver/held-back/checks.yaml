formatVersion: 1
checks:
  - id: larger
    name: Larger and untidier formulas, with a model or a proof
    points: 2
    requires: [proofs]
    clients:
      - {
          random: 25,
          inTurn: 2,
          operations: [satisfiable, unsatisfiable],
          values: { size: [5, 8, 14, 18, 22] },
        }
      - { random: 40, inTurn: 2, operations: [untidy], values: { size: [3, 4, 6, 8] } }
      - { inTurn: 1, operations: [small] }
      - { random: 30, inTurn: 1, operations: [sameDigits] }
      - { random: 30, inTurn: 1, operations: [alike], values: { size: [64] } }
      - { random: 3, inTurn: 1, operations: [needle], values: { size: [40] } }
      - { random: 1, inTurn: 1, operations: [needle], values: { size: [256] } }
      - { inTurn: 1, awkward: true, operations: [marathon] }
    hint: A conflict can follow straight after a jump, and can rest on clauses that were learnt earlier. Report every clause, however many conflicts there are.

  - id: deep-backjumps
    name: It backjumps wherever the guilty decisions lie, and however many they are
    points: 2
    requires: [backjumps]
    clients:
      - {
          random: 6,
          inTurn: 1,
          operations: [guardedTrap],
          values: { size: [15, 18, 21], aim: [jumps] },
        }
      - { random: 2, inTurn: 1, operations: [trap], values: { size: [20], aim: [jumps] } }
      - {
          random: 16,
          inTurn: 1,
          operations: [chain, wide, deep, landings],
          values: { size: [10, 18, 34] },
        }
      - { random: 4, inTurn: 1, operations: [longLearnt], values: { size: [10, 34] } }
      - { random: 3, inTurn: 1, operations: [deep], values: { size: [66] } }
      - { random: 1, inTurn: 1, operations: [longLearnt], values: { size: [260] } }
      - { random: 2, inTurn: 1, operations: [alike], values: { size: [256] } }
      - { random: 3, inTurn: 1, operations: [deep], values: { size: [260] } }
      - { random: 1, inTurn: 1, operations: [chain], values: { size: [260] } }
    hint: The decisions to blame may be early, late or far apart, with any number of others between them. Set no limit on the levels, or on the length of a clause.
