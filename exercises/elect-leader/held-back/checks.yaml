formatVersion: 1
checks:
  - id: id-zero
    name: Candidates agree when one of them has the id 0
    points: 1
    requires: [first-wins]
    scenario: ../scenarios.ts#atOnce
    args: [[300, 0, 1]]
    hint: The value that stands for "nobody yet" must not be a possible id.
