formatVersion: 1
title: A transfer under two locks
entry: transfer
mayUse: [Mutex.lock, Mutex.unlock]
minutes: 25
options: { forbidSpinning: true }

hints:
  - Draw a transfer from A to B beside one from B to A. Which lock does each take first?
  - The order of locking need not be the direction of the money. What do all threads know about an account that never changes?
  - Lock the two accounts in the order of their ids. Test and move the money only then, and unlock both on every way out.

checks:
  - id: moves
    name: It moves the money, or refuses for lack of funds
    points: 1
    clients:
      - { inTurn: 3, operations: [transferAlone] }
    hint: A transfer may empty an account. One that is refused changes nothing.

  - id: atomic
    name: Whoever holds the locks never sees half a transfer
    points: 2
    requires: [moves]
    clients:
      - {
          threads: 2,
          operations: [payNext, audit],
          values: { from: [0], to: [1], opening: [5], amount: [2] },
        }
    options: { forbidSpinning: false }
    hint: Is there a moment at which the money has left one account, has not reached the other, and neither is locked?

  - id: releases
    name: Every lock is given back, after a refusal too
    points: 1
    requires: [atomic]
    clients:
      - { inTurn: 2, operations: [transfer] }
    hint: Follow every way out of the function.

  - id: overdraft
    name: Two transfers cannot spend the same money
    points: 1
    requires: [atomic]
    clients:
      - {
          threads: 2,
          operations: [transfer],
          values: { ids: [[9, 10, 0]], from: [0], amount: [1] },
        }
    hint: A test of the balance is worth something only while the lock is held.

  - id: opposite
    name: Transfers in opposite directions both finish
    points: 3
    requires: [atomic]
    clients:
      - { threads: 2, operations: [payNext], values: { ids: [[10, 0]], opening: [5] } }
    hint: Look at which lock each thread holds, and which it wants.

  - id: same-account
    name: An account can pay itself what it has
    points: 1
    requires: [atomic]
    clients:
      - { threads: 2, operations: [transfer], values: { ids: [[10, 0]], from: [0], to: [0, 1] } }
    hint: The balance stays as it is, but the funds are still tested, and under the lock.

  - id: disjoint
    name: A transfer waits for its own accounts, and for no others
    points: 1
    requires: [atomic]
    clients:
      - inTurn: 3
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
    hint: A busy account is a reason to sleep. It is no reason to refuse, or to hold up other accounts.
