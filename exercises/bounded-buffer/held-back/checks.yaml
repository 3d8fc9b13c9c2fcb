formatVersion: 1
checks:
  - id: both-sides
    name: Producers and consumers work at once
    points: 2
    requires: [order]
    clients:
      - { threads: 3, calls: 2, values: { item: [1] } }
      - { scripts: [[put], [put], [take], [take]] }
      - { inTurn: 2, threads: 2, then: 1, values: { capacity: [2] } }
      - { warmUp: 6, threads: 2, values: { capacity: [3], item: [1] } }
    hint: Producers and consumers can be asleep at the same time.

  - id: wraps
    name: The order holds round after round, and each buffer stands alone
    points: 1
    requires: [order]
    clients:
      - { inTurn: 4, objects: 2, values: { item: [1] } }
      - { inTurn: 3, awkward: true, values: { capacity: [1] } }
      - { long: 300, values: { capacity: [3, 20], item: [1, 2, 3] } }
      - { long: 65537, values: { capacity: [3] } }
      - { inTurn: 3, objects: 2, wakeUps: 1, values: { capacity: [1], item: [1] } }
    hint: The oldest item is not always in the first slot, and two buffers have nothing in common.

  - id: queue
    name: Sleepers are all served, at any capacity, when items or slots come together
    points: 1
    requires: [order]
    clients:
      - { inTurn: 4, threads: 1, calls: 3, values: { capacity: [1, 3], item: [1] } }
      - { long: 3, awkward: true, crowd: 2, values: { item: [1, 2, 3] } }
      - { long: 20, crowd: 20, values: { capacity: [1, 12], item: [1] } }
      - {
          random: 20,
          inTurn: 120,
          threads: 3,
          calls: 3,
          crowd: 3,
          values: { capacity: [2, 5, 8, 20, 40], item: [1, 2, 3] },
        }
      - { warmUp: 6, threads: 2, values: { capacity: [400], item: [1] } }
      - { long: 20, crowd: 20, wakeUps: 1, values: { capacity: [2], item: [1] } }
    hint: Several calls can come before any woken thread runs.
