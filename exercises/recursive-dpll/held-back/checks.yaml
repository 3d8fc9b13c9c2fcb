formatVersion: 1
checks:
  - id: larger
    name: Larger and untidier formulas, with a model or without
    points: 1
    requires: [no-model]
    clients:
      - {
          random: 40,
          inTurn: 3,
          operations: [satisfiable, unsatisfiable],
          values: { size: [5, 8, 11, 14] },
        }
      - {
          random: 150,
          inTurn: 2,
          operations: [untidy],
          values: { size: [3, 4, 6, 8], aim: [whole] },
        }
      - { random: 4, inTurn: 1, operations: [needle], values: { size: [40] } }
      - { random: 2, inTurn: 1, operations: [needle], values: { size: [256] } }
      - { random: 10, inTurn: 1, operations: [buried], values: { size: [300], aim: [perseveres] } }
      - { inTurn: 1, awkward: true, operations: [deadEnd] }
    hint: A conflict can come many guesses deep, and each level must then be left as it was found. Every variable needs a value, however long the search takes.

  - id: longer-rings
    name: Many variables, long clauses and long chains
    points: 1
    requires: [propagates]
    clients:
      - { random: 1, inTurn: 1, operations: [ring], values: { size: [84], aim: [propagates] } }
      - {
          random: 1,
          inTurn: 1,
          operations: [brokenRing],
          values: { size: [81], aim: [propagates] },
        }
      - { random: 24, inTurn: 1, operations: [sameDigits] }
      - { random: 90, inTurn: 1, operations: [alike], values: { size: [64] } }
      - {
          random: 24,
          inTurn: 1,
          operations: [chain, wide, deep, free],
          values: { size: [10, 18, 34, 66] },
        }
      - { random: 4, inTurn: 1, operations: [alike], values: { size: [256] } }
      - { random: 2, inTurn: 1, operations: [chain], values: { size: [260] } }
      - { random: 2, inTurn: 1, operations: [wide], values: { size: [260] } }
      - { random: 2, inTurn: 1, operations: [ladder], values: { size: [260] } }
      - { random: 2, inTurn: 1, operations: [deep], values: { size: [260] } }
      - { random: 1, inTurn: 1, operations: [free], values: { size: [130] } }
    hint: Propagate until nothing more is forced, before each guess. Set no limit on the variables, the length of a clause or the depth of the search.
