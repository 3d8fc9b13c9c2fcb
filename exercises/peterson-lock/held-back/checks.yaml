formatVersion: 1
checks:
  - id: rounds
    name: It holds round after round
    points: 2
    requires: [no-starvation]
    clients:
      - { threads: 2, calls: 3, operations: [visit] }
      - { warmUp: 20, threads: 2, operations: [visit] }
      - { long: 300, threads: 2, operations: [visit] }
      - { long: 99, threads: 2, operations: [linger] }
      - { rivals: 1, rounds: forever, awkward: true, operations: [visit] }
    options: { maxStates: 25000, maxSteps: 10000000 }
    hint: What does one round leave behind for the next? The two may overlap for hundreds of rounds.

  - id: two-locks
    name: Each lock has its own variables
    points: 1
    requires: [alone, both]
    clients:
      - { threads: 3, objects: 2, operations: [visit] }
    hint: What is declared outside the class, or is static, belongs to all locks at once.
