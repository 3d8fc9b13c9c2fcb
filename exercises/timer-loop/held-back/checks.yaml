formatVersion: 1
checks:
  - id: own-twice
    name: A callback may change its own timer twice
    points: 1
    requires: [own]
    scenario: ../scenarios.ts#inCallbacks
    args: [{ targets: own, changes: 2 }]
    hint: Of a stop and a start, the later one counts. After a delete, neither does.

  - id: others-twice
    name: A callback may make two changes to other timers
    points: 2
    requires: [others]
    scenario: ../scenarios.ts#inCallbacks
    args: [{ targets: others, changes: 2 }]
    hint: A timer that is stopped and started again is running, but no longer due at this tick.

  - id: many
    name: Many timers in two loops keep time
    points: 1
    requires: [fires]
    scenario: scenarios.ts#many
    args: [12, 30]
    hint: Delays can be long, and each loop has its own timers and its own time.
