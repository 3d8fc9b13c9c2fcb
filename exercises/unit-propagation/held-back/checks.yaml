formatVersion: 1
checks:
  - id: larger
    name: Larger formulas, longer chains, and one call after another
    points: 2
    requires: [chains, conflicts]
    clients:
      - { random: 100, inTurn: 3, operations: [any], values: { size: [4, 7, 12, 20], aim: [all] } }
      - { random: 60, inTurn: 1, operations: [any], values: { size: [3, 5, 8], aim: [again] } }
      - { random: 500, inTurn: 1, operations: [alike], values: { size: [4, 6, 8], aim: [all] } }
      - {
          random: 80,
          inTurn: 1,
          operations: [chain, wide],
          values: { size: [6, 10, 18, 34, 66], aim: [all] },
        }
      - { random: 6, inTurn: 1, operations: [chain], values: { size: [260] } }
      - { random: 12, inTurn: 1, operations: [wide], values: { size: [260] } }
      - { random: 1, inTurn: 260, operations: [any], values: { size: [4] } }
      - { inTurn: 1, awkward: true, operations: [longChain] }
      - { random: 1, inTurn: 1, operations: [open], values: { size: [260] } }
    hint: Go on until a whole pass over the clauses adds nothing. A formula can have any number of variables, and a clause any length. Keep nothing from one call to the next.
