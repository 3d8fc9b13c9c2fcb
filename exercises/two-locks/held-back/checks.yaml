formatVersion: 1
checks:
  - id: ring
    name: Transfers in a ring all finish, whatever the ids
    points: 2
    requires: [opposite]
    clients:
      - {
          scripts: [[payNext], [payNext], [payNext]],
          awkward: true,
          values: { opening: [5], amount: [1] },
        }
      - scripts: [[payNext], [payNext], [payNext], [payNext]]
        values: { ids: [[10, 0, 9, 4], [1, 2, 3, 4]], opening: [5], amount: [1] }
    hint: A deadlock can take more than two threads. All of them must agree on one order of all the accounts.

  - id: rounds
    name: Transfers of any amount add up, round after round
    points: 2
    requires: [releases, overdraft, opposite]
    clients:
      - { threads: 2, calls: 2, operations: [transfer], values: { ids: [[10, 0]] } }
      - { threads: 2, operations: [transfer], values: { ids: [[9, 10, 0]], to: [0, 1, 2] } }
      - { inTurn: 2, awkward: true, operations: [transfer], values: { ids: [[10, 0]], to: [0, 1] } }
      - {
          scripts: [[payNext], [payNext]],
          values: { ids: [[10, 0]], opening: [1099511627776], amount: [1, 4294967297] },
        }
      - { long: 300, threads: 2, operations: [payNext], values: { ids: [[10, 0]] } }
      - {
          random: 10,
          threads: 4,
          calls: 5,
          operations: [transfer],
          values: { ids: [[10, 0, 9, 4]], to: [0, 1, 2, 3] },
        }
    hint: Money that is on its way can decide whether another transfer is refused. Amounts and balances may be fractions, or very large.
