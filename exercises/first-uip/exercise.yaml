formatVersion: 1
title: Learn from a conflict
entry: learnFirstUip
mayUse: []
minutes: 40
options: { sequential: true, maxSteps: 20000000000 }

hints:
  - Every literal of your clause is false, so the trail holds its negation. To find the level of `l`, look for the entry of `-l`.
  - Keep the clause in a `Set`, and walk the trail from its end. Skip an entry unless the set holds the negation of its literal.
  - Before each step, count the literals of the current level, and stop at one. A step deletes `-entry.literal`, and adds all of `entry.reason` but `entry.literal` itself.

checks:
  - id: asserting
    name: The clause follows, and has one literal of the current level
    points: 3
    clients:
      - { random: 40, inTurn: 1, operations: [plain], values: { size: [3, 5, 7] } }
    hint: Replace an implied literal by all the other literals of its reason, whatever their levels.

  - id: first
    name: It stops at the first unique implication point
    points: 2
    requires: [asserting]
    clients:
      - { random: 10, inTurn: 2, operations: [plain], values: { size: [4, 7], aim: [first] } }
      - { random: 40, inTurn: 2, operations: [any], values: { size: [6, 9, 14], aim: [first] } }
    hint: Replace the most recently assigned literal first, and stop as soon as only one is of the current level.

  - id: level
    name: The level to jump to is the second highest in the clause
    points: 2
    requires: [asserting]
    clients:
      - { random: 10, inTurn: 2, operations: [plain], values: { size: [4, 7], aim: [level] } }
      - { random: 40, inTurn: 2, operations: [any], values: { size: [6, 9, 14], aim: [level] } }
    hint: It need not be the level just below the current one. With no other literal in the clause, it is 0.
