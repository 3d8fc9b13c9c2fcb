formatVersion: 1
checks:
  - id: both-sides
    name: Two producers and two consumers work at once
    points: 2
    requires: [consumers, producers]
    scenario: ../scenarios.ts#crowd
    args: [[{ capacity: 1, producers: [1, 1], consumers: [1, 1] }]]
    hint: Producers and consumers can be asleep at the same time.

  - id: wraps
    name: The order holds round after round, and each buffer stands alone
    points: 1
    requires: [order]
    scenario: scenarios.ts#twoBuffers
    args: [5, 4]
    hint: The oldest item is not always in the first slot, and two buffers have nothing in common.

  - id: queue
    name: Three sleepers are all served when items, or slots, come together
    points: 1
    requires: [order]
    scenario: scenarios.ts#sleepers
    args: [3]
    hint: Several calls can come before any woken thread runs.
