formatVersion: 1
checks:
  - id: sizes
    name: Other capacities, bytes and timeouts, time after time
    points: 1
    requires: [order]
    scenario: ../rules.ts#clocked
    clients:
      - { inTurn: 3, awkward: true, operations: [onByte, timedRead], values: { capacity: [2] } }
      - { long: 20, operations: [onByte, poll], awkward: true, values: { byte: [1, 2, 3] } }
      - { long: 300, operations: [onByte, read], values: { capacity: [3], byte: [0, 128, 255] } }
      - { random: 10, inTurn: 100, awkward: true }
    hint: The capacity need not be a power of two, and the ring can be full with its indices anywhere.

  - id: overrun
    name: A small buffer overruns while it is read, on two CPUs
    points: 1
    requires: [one-cpu]
    clients:
      - { threads: 2, calls: 3, then: 1, operations: [onByte, poll], values: { byte: [1] } }
      - { inTurn: 2, threads: 2, calls: 2, operations: [onByte, read] }
      - {
          scripts: [[onByte, onByte, onByte, onByte], [read, read, read, read]],
          values: { capacity: [1, 3], byte: [1, 2, 3] },
        }
      - {
          warmUp: 6,
          threads: 2,
          then: 1,
          operations: [onByte, poll],
          values: { capacity: [3], byte: [1] },
        }
    options: { cpus: 2 }
    hint: A slot may be used again only when the reader has finished with it.

  - id: late-two-cpus
    name: Timeouts and bytes cross, on two CPUs
    points: 1
    requires: [late]
    clients:
      - { threads: 2, calls: 2, then: 2, operations: [onByte, timedRead, read] }
    options: { cpus: 2 }
    hint: A wait can time out while the handler is half-way through storing a byte.

  - id: two-receivers
    name: Each receiver has its own bytes and its own reader
    points: 1
    requires: [one-cpu]
    clients:
      - { inTurn: 4, objects: 2, operations: [onByte, read] }
    hint: What is declared outside the class, or is static, belongs to all receivers at once.
