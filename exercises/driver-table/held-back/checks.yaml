formatVersion: 1
checks:
  - id: shared-failure
    name: A failed driver does not silence the others on its line
    points: 2
    requires: [shared, failures]
    scenario: ../rules.ts#sharedFailures
    clients:
      - { scripts: [[start]] }
    hint: Whatever you do to a line before init(), think of what must be undone when init() returns false.

  - id: whole-board
    name: Whole boards, with many drivers, lines and priorities
    points: 1
    requires: [ties, early, shared]
    scenario: ../rules.ts#wholeBoard
    clients:
      - { scripts: [[start]], awkward: true, values: { needThis: [true] } }
      - { random: 72, inTurn: 1, values: { sameName: [false, true] } }
    hint: Any number of drivers may share a line, and others may start between them. A line or a priority can be large, and a method needs its `this`.
