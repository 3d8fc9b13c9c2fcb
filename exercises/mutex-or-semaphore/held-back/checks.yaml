formatVersion: 1
checks:
  - id: while-reserved
    name: Paper can be loaded while the printer is reserved
    points: 1
    requires: [excludes, signals]
    scenario: ../scenarios.ts#refill
    args: [3, true]
    hint: Loading paper must not need the lock that reserve() takes, since the waiting thread may hold it.

  - id: two-helpers
    name: A signal may come just as a wait ends
    points: 1
    requires: [signals]
    scenario: scenarios.ts#rush
    args: [2]
    hint: A second paperLoaded() can run at any point of waitForPaper().

  - id: crowd
    name: Three threads share the printer, twice each
    points: 1
    requires: [excludes]
    scenario: ../scenarios.ts#share
    args: [3, 2]
    options: { spuriousWakeups: 1 }
    hint: A thread can release the printer and come straight back.

  - id: two-printers
    name: Each printer has its own lock and its own tray
    points: 1
    requires: [excludes, signals]
    scenario: scenarios.ts#twoPrinters
    hint: What is declared outside the class, or is static, belongs to all printers at once.
