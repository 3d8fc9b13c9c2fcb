formatVersion: 1
checks:
  - id: larger
    name: Jumps of every length, on larger formulas
    points: 2
    requires: [verdicts, jumps]
    clients:
      - { random: 40, inTurn: 3, operations: [any], values: { size: [5, 8, 14, 20] } }
      - {
          random: 40,
          inTurn: 1,
          operations: [trap, deep, landings],
          values: { size: [6, 10, 18, 34, 66] },
        }
      - { random: 4, inTurn: 1, operations: [deep], values: { size: [260] } }
      - { random: 1, inTurn: 1, operations: [trap], values: { size: [260] } }
      - { random: 2, inTurn: 1, operations: [landings], values: { size: [260] } }
      - { random: 2, inTurn: 1, operations: [needle], values: { size: [256] } }
      - { random: 2, inTurn: 1, operations: [marathon], values: { size: [1100] } }
    hint: A conflict can follow straight after a jump, and start another. There can be hundreds of levels, and thousands of jumps to one of them. Keep nothing from one formula to the next.
