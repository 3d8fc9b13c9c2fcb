formatVersion: 1
checks:
  - id: sizes
    name: Other capacities, filled and emptied many times
    points: 1
    requires: [order]
    scenario: ../scenarios.ts#bursts
    args: [[5, 7], [3, 9, 6, 1, 8]]
    hint: The capacity need not be a power of two, and the ring can be full with its indices anywhere.

  - id: overrun
    name: A small buffer overruns while it is read, on two CPUs
    points: 1
    requires: [one-cpu]
    scenario: ../scenarios.ts#stream
    args: [{ capacity: 1, bytes: 3 }, { capacity: 3, bytes: 2 }]
    options: { cpus: 2 }
    hint: A slot may be used again only when the reader has finished with it.

  - id: late-two-cpus
    name: Timeouts and bytes cross, on two CPUs
    points: 1
    requires: [late]
    scenario: ../timeouts.ts#impatient
    args: [{ capacity: 1, bytes: 2, reads: 2 }]
    options: { cpus: 2 }
    hint: A wait can time out while the handler is half-way through storing a byte.

  - id: two-receivers
    name: Each receiver has its own bytes and its own reader
    points: 1
    requires: [one-cpu]
    scenario: scenarios.ts#twoPorts
    hint: What is declared outside the class, or is static, belongs to all receivers at once.
