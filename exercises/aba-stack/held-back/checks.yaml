formatVersion: 1
checks:
  - id: long-stall
    name: It survives many changes while a pop is stalled
    points: 2
    requires: [aba]
    scenario: ../scenarios.ts#overlap
    args: [[{ stack: [0, 1, 2], threads: [[pop], [pop, pop, 3, back]] }]]
    hint: The top, and even the number of blocks, can be as they were while the rest is not.

  - id: three-threads
    name: Three threads push and pop at once
    points: 1
    requires: [aba]
    scenario: ../scenarios.ts#overlap
    args: [[{ stack: [0], threads: [[pop], [1], [pop]] }]]
    hint: A call may lose the race more than once, and must start afresh each time.

  - id: wear
    name: It works beside other stacks, and after hundreds of changes
    points: 1
    requires: [aba]
    scenario: scenarios.ts#severalStacks
    args: [[3, 1, pop, pop], 50]
    hint: Two stacks have nothing in common, and a count of the changes must not spill into the number of the block.
