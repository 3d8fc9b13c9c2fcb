formatVersion: 1
checks:
  - id: nested
    name: One handler may interrupt another
    points: 1
    requires: [wakes]
    clients:
      - { threads: 3, then: 1, operations: [raise, serve], values: { devices: [2] } }
      - { inTurn: 2, threads: 2, then: 1, operations: [raise, serve] }
      - {
          scripts: [[raise, raise], [raise], [serveAll, serveAll, serveAll]],
          values: { devices: [2], bits: [1, 3, 32768] },
        }
      - { rivals: 1, rounds: 3, operations: [raise, serveAll], values: { devices: [2] } }
    hint: A more urgent handler can come between the read and the write of a less urgent one.

  - id: two-cpus
    name: No flag is lost on two CPUs
    points: 2
    requires: [wakes]
    clients:
      - { inTurn: 2, threads: 2, then: 1, operations: [raise, serve] }
      - { threads: 2, calls: 2, then: 1, operations: [raise, serve] }
      - {
          threads: 3,
          then: 1,
          operations: [raise, serveAll],
          values: { devices: [2], bits: [1, 257] },
        }
      - {
          warmUp: 6,
          inTurn: 1,
          threads: 2,
          then: 1,
          operations: [raise, serveAll],
          values: { bits: [1, 2] },
        }
    options: { cpus: 2 }
    hint: The thread can run in the middle of a handler, as soon as it has been woken.

  - id: two-tasks
    name: Each task has its own flags, and all 16 work, time after time
    points: 1
    requires: [wakes]
    clients:
      - { inTurn: 4, objects: 2, operations: [raise, serveAll], values: { bits: [1, 2] } }
      - { inTurn: 4, operations: [raise, serve], awkward: true }
      - { long: 300, operations: [raise, serve] }
      - { random: 20, inTurn: 60, operations: [raise, serve, serveAll], awkward: true }
      - { random: 1, inTurn: 1, operations: [flood] }
      - { long: 40, operations: [serve, raiseOther] }
    # Enough for an answer that keeps each raise of a flood in a list.
    options: { maxSteps: 150000000 }
    hint: What is declared outside the class, or is static, belongs to all tasks at once. No flag is spare, and a flag does not count.
