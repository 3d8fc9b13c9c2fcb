formatVersion: 1
checks:
  - id: ring
    name: Three threads want three locks in a ring
    points: 2
    requires: [mutexes, semaphores]
    scenario: ../scenarios.ts#contend
    args: [mutex, [AB, BC, CA]]
    hint: Each thread must keep track of its own locks, whatever the others do.
