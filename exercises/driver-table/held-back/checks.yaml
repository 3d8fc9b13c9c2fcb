formatVersion: 1
checks:
  - id: shared-failure
    name: A failed driver does not silence the others on its line
    points: 2
    requires: [shared, failures]
    scenario: scenarios.ts#failsOnSharedLine
    hint: Whatever you do to a line before init(), think of what must be undone when init() returns false.

  - id: whole-board
    name: A whole board, with three drivers on one line
    points: 1
    requires: [ties, early, shared]
    scenario: scenarios.ts#wholeBoard
    hint: Any number of drivers may share a line, and others may start between them.
