formatVersion: 1
checks:
  - id: longer-trails
    name: The first unique implication point, on longer trails
    points: 1
    requires: [first]
    scenario: ../scenarios.ts#conflicts
    args: [first, { seed: 71, sizes: [8, 18, 30], each: 16 }]
    hint: Two reasons may bring in the same literal, and it counts once. Not every literal of the current level has a part in the conflict.

  - id: more-levels
    name: The level to jump to, on longer trails
    points: 1
    requires: [level]
    scenario: ../scenarios.ts#conflicts
    args: [level, { seed: 72, sizes: [8, 16, 30], each: 12, bystanders: 7 }]
    hint: Take the highest level among all the literals but the one of the current level. Levels are numbers, and `sort()` compares text.
