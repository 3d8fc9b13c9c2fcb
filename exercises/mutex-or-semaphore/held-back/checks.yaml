formatVersion: 1
checks:
  - id: while-reserved
    name: Reserving the printer and loading paper do not disturb each other
    points: 1
    requires: [excludes, signals]
    clients:
      - { inTurn: 5, crowd: 2 }
      - {
          inTurn: 2,
          threads: 2,
          calls: 2,
          then: 1,
          operations: [reserve, release, paperLoaded, waitForPaper, userReserve],
        }
    hint: Loading paper must not need the lock that reserve() takes, since the waiting thread may hold it. Only a wait uses a signal up.

  - id: two-helpers
    name: Signals may come at any moment, and in any number
    points: 1
    requires: [signals]
    clients:
      - { inTurn: 1, threads: 3, calls: 2, then: 2, operations: [paperLoaded, waitForPaper] }
      - { long: 300, operations: [paperLoaded, waitForPaper] }
      - { random: 10, inTurn: 8, wakeUps: 20 }
      - { warmUp: 6, threads: 2, then: 1, operations: [paperLoaded, waitForPaper] }
      - { inTurn: 3, objects: 2, operations: [reserve, release, paperLoaded, waitForPaper] }
    options: { spuriousWakeups: 2 }
    hint: A second paperLoaded() can run at any point of waitForPaper(), or of the first paperLoaded().

  - id: crowd
    name: Many threads share the printer, again and again
    points: 1
    requires: [excludes]
    clients:
      - { threads: 3, calls: 3, operations: [reserve, release, strayRelease] }
      - {
          scripts:
            [
              [reserve, release, reserve, release],
              [reserve, release, reserve, release],
              [reserve, release],
            ],
        }
      - { long: 300, threads: 3, operations: [reserve, release] }
      - {
          random: 20,
          inTurn: 60,
          crowd: 16,
          operations: [reserve, release, strayRelease, userReserve, userRelease, userStrayRelease],
        }
      - { warmUp: 6, threads: 2, calls: 2, operations: [reserve, release] }
      - { long: 20, crowd: 20, wakeUps: 1, operations: [reserve, release] }
    options: { spuriousWakeups: 1 }
    hint: A thread can release the printer and come straight back, or release it once too often.

  - id: two-printers
    name: Each printer has its own lock and its own tray
    points: 1
    requires: [excludes, signals]
    clients:
      - {
          inTurn: 4,
          objects: 2,
          crowd: 2,
          operations: [reserve, release, paperLoaded, waitForPaper],
        }
      - { random: 20, inTurn: 60, objects: 2 }
    hint: What is declared outside the class, or is static, belongs to all printers at once.
