formatVersion: 1
checks:
  - id: ring
    name: It works in a ring of locks, call after call, and with any work
    points: 1
    requires: [mutexes, semaphores, throws]
    clients:
      - {
          scripts: [[contend], [contend], [contend]],
          values: { kind: [mutex], names: [ABC], pair: [AB, BC, CA] },
        }
      - { threads: 2, calls: 2, then: 1, values: { kind: [semaphore] } }
      - { threads: 2, operations: [contend], values: { timeout: [0] } }
      - { long: 100, threads: 3, operations: [contend] }
      - { inTurn: 1, awkward: true, operations: [returns, throws], values: { timeout: [10] } }
    options: { maxStates: 200000 }
    hint: Each call must keep track of its own locks. What the work returns is of no account, and what it throws, even 0 or undefined, is the caller's.

  - id: any-timeout
    name: It keeps to any timeout, from 0 up
    points: 1
    requires: [gives-up]
    scenario: ../clock.ts#rules
    clients:
      - { inTurn: 1, awkward: true }
      - { inTurn: 1, values: { kind: [semaphore], timeout: [0, 5] } }
      - { inTurn: 1, values: { a: [0, 2], b: [0, 19], work: [throws, is slow] } }
      # A clock of 16, 31 or 32 bits wraps during the wait.
      - { inTurn: 1, values: { age: [65530, 2147483642, 4294967290], a: [12], b: [19, 69] } }
      - { long: 4, values: { a: [69], b: [0] } }
      - { long: 4, values: { a: [0], b: [69] } }
    options: { maxStates: 200000 }
    hint: A timeout of 0 takes free locks and never waits. A long one is waited out in full, every time. After a wait, too, the work may be slow or throw.
