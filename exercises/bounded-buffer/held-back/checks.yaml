formatVersion: 1
checks:
  - id: both-sides
    name: Two producers and two consumers work at once
    points: 2
    requires: [order]
    clients:
      - { threads: 3, calls: 2 }
      - { threads: 4, then: 1 }
    hint: Producers and consumers can be asleep at the same time.

  - id: wraps
    name: The order holds round after round, and each buffer stands alone
    points: 1
    requires: [order]
    clients:
      - { inTurn: 4, objects: 2 }
      - { inTurn: 4, awkward: true, values: { capacity: [1, 2] } }
      - { long: 300, awkward: true, values: { item: [1, 2, 3] } }
      - { long: 65537, values: { capacity: [3] } }
    hint: The oldest item is not always in the first slot, and two buffers have nothing in common.

  - id: queue
    name: Three sleepers are all served when items, or slots, come together
    points: 1
    requires: [order]
    clients:
      - { inTurn: 5, threads: 2, calls: 2, values: { capacity: [1, 3], item: [1] } }
      - { random: 40, inTurn: 120, threads: 3, calls: 6, awkward: true, crowd: 16 }
      - { warmUp: 8, threads: 3, values: { capacity: [2, 3] } }
    hint: Several calls can come before any woken thread runs.
