formatVersion: 1
checks:
  - id: other-shapes
    name: Trees of other shapes fit
    points: 2
    requires: [balanced, any-shape]
    scenario: ../scenarios.ts#sums
    args: [512, [[zigzag, 63], [thirds, 63], [left, 63], [comb, 62]]]
    hint: The depth of your calls must follow from the number of blocks alone, whatever the shape.

  - id: three-threads
    name: Three threads can check one tree at once
    points: 1
    requires: [two-threads]
    scenario: ../scenarios.ts#together
    args: [3, 3]
    hint: Keep all that a call changes in its own variables.
