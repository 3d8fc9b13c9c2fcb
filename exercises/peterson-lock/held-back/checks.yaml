formatVersion: 1
checks:
  - id: rounds
    name: It holds round after round
    points: 2
    requires: [waits]
    scenario: ../scenarios.ts#compete
    args: [[[3, 2], [1, 3]]]
    hint: What does one round leave behind for the next?
