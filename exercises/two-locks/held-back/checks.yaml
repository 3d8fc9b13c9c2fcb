formatVersion: 1
checks:
  - id: ring
    name: Three transfers in a ring all finish
    points: 2
    requires: [opposite]
    scenario: scenarios.ts#ring
    args: [4]
    hint: A deadlock can take more than two threads. All of them must agree on one order of all the accounts.

  - id: rounds
    name: Transfers back and forth add up, round after round
    points: 2
    requires: [releases, overdraft, opposite]
    scenario: ../scenarios.ts#together
    args: [[4, 0, 3], [[[0, 2, 4], [2, 1, 7]], [[2, 0, 3], [1, 2, 2]]]]
    hint: Money that is on its way can decide whether another transfer is refused.
