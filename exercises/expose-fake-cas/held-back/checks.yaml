formatVersion: 1
checks:
  - id: other-starts
    name: It works from any first value, and more than once
    points: 1
    requires: [tells-apart]
    clients:
      - { scripts: [[onFake, onReal, onFake]], values: { start: [0] } }
      - { inTurn: 1, awkward: true }
    options: { maxStates: 200000 }
    hint: The cell may hold a huge or a negative number, or the very one that you meant to store. Each experiment starts afresh.
