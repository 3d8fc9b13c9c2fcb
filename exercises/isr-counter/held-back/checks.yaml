formatVersion: 1
checks:
  - id: busy-one-cpu
    name: Several threads and several interrupts, on one CPU
    points: 1
    requires: [interrupt]
    scenario: ../scenarios.ts#finalValue
    args:
      - { threads: [[addOne], [addTwo], [addOne]], interrupts: 1 }
      - { threads: [[addOne, addTwo], [addTwo]], interrupts: 2 }
      - { threads: [[addOne]], interrupts: 4 }
    options: { cpus: 1 }
    hint: One update can be interrupted more than once, and the count can go below 0.

  - id: busy-two-cpus
    name: Updates, reads and several interrupts, on two CPUs
    points: 1
    requires: [two-cpus]
    scenario: ../scenarios.ts#finalValue
    args:
      - { threads: [[addTwo, addOne], [read, addTwo]], interrupts: 2 }
      - { threads: [[read], [read]], interrupts: 2 }
    options: { cpus: 2 }
    hint: Two threads and the handler can all be inside the counter at once.
