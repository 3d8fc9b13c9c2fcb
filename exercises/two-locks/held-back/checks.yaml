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
      - inTurn: 4
        crowd: 2
        operations: [transfer, hold, release]
        values:
          {
            ids: [[10, 0, 4, 9]],
            opening: [5],
            account: [0, 1],
            from: [0, 2],
            to: [1, 3],
            amount: [1],
          }
      - { threads: 2, calls: 2, operations: [transfer], values: { ids: [[10, 0]] } }
      - { threads: 2, operations: [transfer], values: { ids: [[9, 10, 0]], to: [0, 1, 2] } }
      - { inTurn: 2, awkward: true, operations: [transfer], values: { ids: [[10, 0]], to: [0, 1] } }
      - {
          scripts: [[payNext], [payNext]],
          values: { ids: [[10, 0]], opening: [1099511627776], amount: [1, 4294967297] },
        }
      # Powers of two keep every sum exact, however large or small.
      - {
          inTurn: 2,
          operations: [transfer],
          values:
            {
              ids: [[10, 0]],
              opening: [1.0715086071862673e+301],
              amount: [1.0715086071862673e+301, 2.1430172143725346e+301],
            },
        }
      - {
          inTurn: 2,
          operations: [transfer],
          values:
            {
              ids: [[10, 0]],
              opening: [9.332636185032189e-302],
              amount: [9.332636185032189e-302, 1.8665272370064378e-301],
            },
        }
      # The smallest shortfall that there is.
      - { inTurn: 1, operations: [transfer], values: { to: [0, 1], amount: [1.0000000000000002] } }
      - { long: 300, threads: 2, operations: [payNext], values: { ids: [[10, 0]] } }
      - {
          random: 10,
          threads: 4,
          calls: 5,
          operations: [transfer],
          values: { ids: [[10, 0, 9, 4]], to: [0, 1, 2, 3] },
        }
    hint: Money that is on its way can decide whether another transfer is refused. Amounts and balances may be fractions, or very large.
