formatVersion: 1
checks:
  - id: long-stall
    name: It survives many changes while a call is stalled
    points: 2
    requires: [aba]
    scenario: stall.ts#rules
    clients:
      - { scripts: [[pop], [churn]], awkward: true, values: { many: [0] } }
      - { scripts: [[pop], [rebuild]], values: { rounds: [3] } }
      - { rivals: 1, rounds: 4, operations: [recycle], values: { rounds: [3] } }
      - { scripts: [[pop], [churn]], stalls: 5, awkward: true, values: { rounds: [3] } }
    options: { maxStates: 300000, maxSteps: 20000000 }
    hint: The top, the number of blocks, and even a count that wraps can be as they were while the rest is not. No number of lost races is a reason to give up.

  - id: three-threads
    name: Three or more threads push and pop at once
    points: 1
    requires: [aba]
    clients:
      - { threads: 3, then: 1, values: { blocks: [4], filled: [1], users: [3] } }
      - { threads: 2, calls: 2, then: 1, values: { filled: [0, 2] } }
      - { random: 20, threads: 4, calls: 8, then: 3, values: { blocks: [6], users: [4] } }
    options: { lockFree: true, maxStates: 300000 }
    hint: A call may lose the race more than once, and must start afresh each time.

  - id: wear
    name: It works at any size, beside other stacks, and after hundreds of changes
    points: 1
    requires: [aba]
    clients:
      - { inTurn: 3, objects: 2, values: { filled: [0, 1], users: [1] } }
      - { long: 3, awkward: true, operations: [push, pop], values: { filled: [1], users: [1] } }
      - { long: 300, operations: [push, pop], values: { filled: [1], users: [1] } }
      - { inTurn: 1, values: { blocks: [300], filled: [300], users: [1] } }
      - { warmUp: 6, threads: 2, operations: [push, pop], values: { filled: [1] } }
    options: { maxSteps: 5000000 }
    hint: Two stacks have nothing in common, and neither the number of a block nor a count of the changes may spill into the other.
