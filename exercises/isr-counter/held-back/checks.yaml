formatVersion: 1
checks:
  - id: busy-one-cpu
    name: Several threads and several interrupts, on one CPU
    points: 1
    requires: [interrupt]
    clients:
      - { threads: 2, calls: 2 }
      - { inTurn: 1, threads: 3 }
      - { rivals: 1, rounds: 4 }
      - { inTurn: 3, objects: 2 }
      - { long: 300 }
      - { long: 65537, operations: [addOne] }
      - { long: 33000, operations: [addTwo] }
      - { long: 33000, operations: [onInterrupt] }
    options: { cpus: 1 }
    hint: One update can be interrupted more than once. The count can grow large, and go far below 0.

  - id: busy-two-cpus
    name: Updates, reads and several interrupts, on two CPUs
    points: 1
    requires: [two-cpus]
    clients:
      - { inTurn: 1, threads: 2, calls: 2 }
      - { threads: 3 }
      - { scripts: [[addTwo, addOne], [read, addTwo], [onInterrupt, onInterrupt]] }
      - { rivals: 1, rounds: 4 }
      - { warmUp: 6, threads: 2 }
      - { random: 20, inTurn: 40, threads: 4, calls: 8 }
    options: { cpus: 2 }
    hint: Two threads and the handler can all be inside the counter at once.
