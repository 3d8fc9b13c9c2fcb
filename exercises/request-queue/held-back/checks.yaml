formatVersion: 1
checks:
  - id: mixed
    name: Follow-ups and both kinds of failure, in any mix
    points: 2
    requires: [in-order]
    scenario: ../scenarios.ts#followUp
    args: [2, [rejects, throws]]
    hint: Failures can come one after another, and a caller may react to one by enqueuing again.

  - id: separate
    name: Two queues have nothing in common, and a long queue keeps its order
    points: 1
    requires: [in-order]
    scenario: scenarios.ts#twoQueues
    args: [12]
    hint: A request waits only for earlier requests of its own queue.
