formatVersion: 1
title: Learn from a conflict
entry: learnFirstUip
mayUse: []
minutes: 40
options: { sequential: true }

hints:
  - Every literal of your clause is false, so the trail holds its negation. To find the level of `l`, look for the entry of `-l`.
  - Keep the clause in a `Set`, and walk the trail from its end. Skip an entry unless the set holds the negation of its literal.
  - Before each step, count the literals of the current level, and stop at one. A step deletes `-entry.literal`, and adds all of `entry.reason` but `entry.literal` itself.

checks:
  - id: asserting
    name: The clause follows, and has one literal of the current level
    points: 3
    scenario: scenarios.ts#conflicts
    args: [asserting, { seed: 1, sizes: [5, 7, 10], each: 12 }]
    hint: Replace an implied literal by all the other literals of its reason, whatever their levels.

  - id: first
    name: It stops at the first unique implication point
    points: 2
    requires: [asserting]
    scenario: scenarios.ts#conflicts
    args: [first, { seed: 2, sizes: [6, 9, 14], each: 12 }]
    hint: Replace the most recently assigned literal first, and stop as soon as only one is of the current level.

  - id: level
    name: The level to jump to is the second highest in the clause
    points: 2
    requires: [asserting]
    scenario: scenarios.ts#conflicts
    args: [level, { seed: 3, sizes: [6, 9, 14], each: 12 }]
    hint: It need not be the level just below the current one. With no other literal in the clause, it is 0.
