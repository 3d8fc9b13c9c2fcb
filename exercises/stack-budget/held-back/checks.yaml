formatVersion: 1
checks:
  - id: other-shapes
    name: Trees of other shapes fit, whatever their bytes
    points: 2
    requires: [balanced, any-shape]
    clients:
      - { inTurn: 1, operations: [largest] }
      - { inTurn: 1, operations: [small], awkward: true, values: { shape: [., BB...] } }
      - { inTurn: 1, operations: [balanced], values: { fill: [varied, runs, 255] } }
      - { random: 60, inTurn: 1, operations: [any] }
      - { random: 4, inTurn: 3, operations: [any], awkward: true }
    hint: The depth of your calls must follow from the number of blocks alone, whatever the shape. Any byte is data, and a sum can be large.

  - id: three-threads
    name: Trees can be checked again, and by three threads at once
    points: 1
    requires: [two-threads]
    clients:
      - { inTurn: 2, operations: [small], values: { shape: ["", L., B..], fill: [short, uneven] } }
      - {
          inTurn: 1,
          operations: [small],
          values: { stackSize: [8192], shape: [B..], threads: [2] },
        }
      - { inTurn: 1, operations: [small], values: { stackSize: [8192], shape: [R.], threads: [3] } }
    hint: Keep all that a call changes in its own variables.
