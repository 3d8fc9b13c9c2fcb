formatVersion: 1
checks:
  - id: longer-runs
    name: Other limits, and other mixtures of errors
    points: 1
    requires: [other-reasons, no-worker, limit]
    scenario: ../scenarios.ts#inTurn
    args:
      - { limit: 5, failures: [oops, user-panic, oops, oops, oops, oops] }
      - { limit: 1, failures: [user-panic, unhandled-interrupt] }
      - { limit: 4, failures: [oops, oops, oops-in-main] }
      - { limit: 4, failures: [oops, oops, oops, overflow] }
    hint: Go by the error's reason, and not by its message. A user thread's panic arrives as an oops.

  - id: three-cpus
    name: Oopses on three CPUs at once are all counted
    points: 1
    requires: [two-cpus]
    scenario: ../scenarios.ts#atOnce
    args: [{ limit: 2, workers: 3 }, { limit: 3, workers: 3 }]
    hint: Counting an oops and comparing the count with the limit must be one step.
