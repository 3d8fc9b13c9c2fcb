formatVersion: 1
checks:
  - id: longer-runs
    name: Other limits, and other mixtures of errors
    points: 1
    requires: [other-reasons, no-worker, limit]
    clients:
      - { inTurn: 3, values: { limit: [1, 2] } }
      - { inTurn: 2, awkward: true, operations: [error, oopsWithMessage], values: { limit: [1] } }
      - {
          inTurn: 1,
          awkward: true,
          operations: [errorInMain, errorInHandler],
          values: { limit: [1] },
        }
      - { long: 10, awkward: true, operations: [oops] }
      - { long: 10, operations: [oops, userPanic], values: { limit: [12] } }
    hint: Go by the error's reason, which may be any number, and not by its message. A user thread's panic arrives as an oops.

  - id: three-cpus
    name: Errors on three or more CPUs at once are all dealt with
    points: 1
    requires: [two-cpus]
    clients:
      - {
          inTurn: 1,
          threads: 2,
          operations: [oops, panic, overflow, oopsInHandler],
          values: { limit: [1] },
        }
      - { threads: 3, then: 1, operations: [oops], values: { limit: [1, 2, 3] } }
      - { scripts: [[oops], [oops], [oops], [oops]], values: { limit: [4] } }
    hint: Counting an oops and comparing the count with the limit must be one step. Whichever CPU halts first, the motors must have stopped.
