formatVersion: 1
checks:
  - id: rounds
    name: Threads come back to read and to write
    points: 2
    requires: [exclusion, overlap]
    scenario: ../scenarios.ts#crowd
    args: [[[write read, read write], [read read, write, read]]]
    hint: A thread can unlock and come straight back, ahead of the threads that it woke.

  - id: many-writers
    name: Readers cannot starve the second or third writer in line
    points: 2
    requires: [relay]
    scenario: ../scenarios.ts#relay
    args: [3, 25]
    options: { maxStates: 5000 }
    hint: When one writer gets in, others may still be waiting.

  - id: separate
    name: Two locks have nothing in common
    points: 1
    requires: [overlap]
    scenario: scenarios.ts#twoLocks
    hint: Keep all of a lock's state in the object.
