formatVersion: 1
checks:
  - id: rounds
    name: It holds round after round
    points: 2
    requires: [waits]
    scenario: ../scenarios.ts#compete
    args: [[[3, 2], [1, 3]]]
    hint: What does one round leave behind for the next?

  - id: two-locks
    name: Each lock has its own variables
    points: 1
    requires: [both]
    scenario: scenarios.ts#twoLocks
    hint: What is declared outside the class, or is static, belongs to all locks at once.
