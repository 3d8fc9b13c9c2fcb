formatVersion: 1
checks:
  - id: longer-trails
    name: The first unique implication point, on longer trails
    points: 1
    requires: [first]
    clients:
      - {
          random: 400,
          inTurn: 2,
          operations: [any],
          values: { size: [8, 12, 18, 30], aim: [first] },
        }
      - { random: 150, inTurn: 1, operations: [alike], values: { size: [8, 14], aim: [first] } }
      - {
          random: 90,
          inTurn: 1,
          operations: [manyLevels, longLevel, wide],
          values: { size: [6, 10, 18, 34, 66], aim: [first] },
        }
      - { random: 4, inTurn: 1, operations: [manyLevels], values: { size: [260], aim: [first] } }
      - { random: 4, inTurn: 1, operations: [longLevel], values: { size: [260], aim: [first] } }
      - { random: 8, inTurn: 1, operations: [wide], values: { size: [260], aim: [first] } }
      - {
          random: 24,
          inTurn: 1,
          operations: [farCause, loneCause],
          values: { size: [6, 18, 40], aim: [first] },
        }
      - { random: 3, inTurn: 1, operations: [farCause], values: { size: [260], aim: [first] } }
      - { random: 2, inTurn: 1, operations: [loneCause], values: { size: [260], aim: [first] } }
      - { inTurn: 1, awkward: true, operations: [manyFacts], values: { aim: [first] } }
    hint: Two reasons may bring in the same literal, and it counts once. Leave a literal out only if the rest of the clause implies it. Trails and clauses can be of any length.

  - id: more-levels
    name: The level to jump to, on longer trails
    points: 1
    requires: [level]
    clients:
      - { random: 200, inTurn: 2, operations: [any], values: { size: [8, 16, 30], aim: [level] } }
      - { random: 80, inTurn: 1, operations: [alike], values: { size: [8, 14], aim: [level] } }
      - {
          random: 90,
          inTurn: 1,
          operations: [manyLevels, wide],
          values: { size: [12, 18, 34, 66, 130], aim: [level] },
        }
      - { random: 8, inTurn: 1, operations: [manyLevels], values: { size: [260], aim: [level] } }
      - { random: 4, inTurn: 1, operations: [wide], values: { size: [260], aim: [level] } }
    hint: Take the highest level among all the literals of your clause but the one of the current level. There can be hundreds of levels, and `sort()` compares text.
