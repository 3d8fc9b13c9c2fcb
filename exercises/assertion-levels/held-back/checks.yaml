formatVersion: 1
checks:
  - id: one-slot
    name: It works with 1 or 2 slots, at every assertion level
    points: 0.5
    requires: ["off"]
    clients:
      - { inTurn: 3, values: { slots: [1, 2] } }
      - { inTurn: 2, awkward: true, values: { slots: [1], level: [2, 0] } }
      - { inTurn: 4, objects: 2, operations: [queue, flush], values: { slots: [2], level: [2] } }
      - {
          inTurn: 9,
          operations: [queue, failingFlush],
          values: { level: [1, 0], byte: [1], failing: [1, 4, 7, 8] },
        }
    hint: 1 is a power of two. A number can fail to be a byte in many ways, any write can fail, and two transmitters have nothing in common.

  - id: many-slots
    name: It works with every power of two, and for a long time
    points: 0.5
    requires: [other-size]
    clients:
      - { inTurn: 2, awkward: true, operations: [queue, flush], values: { level: [1], byte: [1] } }
      - {
          long: 10,
          operations: [queue, flush],
          values: { level: [0], slots: [16, 256, 512], byte: [1, 2, 3] },
        }
      - { long: 300, operations: [queue, flush], values: { level: [2] } }
      - {
          inTurn: 1,
          awkward: true,
          operations: [queueMany],
          values: { level: [0], slots: [65536] },
        }
      - { inTurn: 1, awkward: true, operations: [stream], values: { level: [0], slots: [32] } }
      - {
          long: 40,
          operations: [queue, deadFlush],
          values: { level: [0], slots: [1024], byte: [1, 2, 3] },
        }
    options: { maxSteps: 20000000 }
    hint: Accept every power of two, and not a list of some. An index must be able to count all the slots, and to go round for ever.

  - id: refuses-12
    name: With 12 slots, or another size between the powers of two, it does not build
    points: 0.5
    requires: [refuses-6]
    scenario: ../rules.ts#refusals
    clients:
      - { inTurn: 1, awkward: true }
    hint: A multiple of 4 need not be a power of two.

  - id: refuses-0
    name: With no slots, or fewer, it does not build
    points: 0.5
    requires: [refuses-6]
    scenario: ../rules.ts#refusals
    clients:
      - { inTurn: 1, values: { slots: [0, -1, -2, -8, -65536] } }
    hint: 0 is not a power of two, although no two of its bits are set.
