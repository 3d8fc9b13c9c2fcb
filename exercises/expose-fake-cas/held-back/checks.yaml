formatVersion: 1
checks:
  - id: other-starts
    name: It works from other first values
    points: 1
    requires: [tells-apart]
    scenario: ../scenarios.ts#trial
    args: [[2, 100, -3]]
    options: { allowRaces: true }
    hint: Ask the cell what it holds.
