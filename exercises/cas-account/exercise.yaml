formatVersion: 1
title: A bank account without a lock
entry: LockFreeAccount
mayUse: [Atomic]
minutes: 25
options: { maxStates: 40000 }

hints:
  - "`withdraw` tests the balance and then changes it. What must still be true at the moment of the change?"
  - A `compareAndSet` that returns `false` says that someone else was quicker. It does not say that the money is gone.
  - In a loop, read the balance once into a local variable, decide from that copy, and try to replace exactly that value. Go round again if it has changed.

checks:
  - id: alone
    name: With one thread, it adds up and refuses an overdraft
    points: 3
    clients:
      - { inTurn: 3, values: { opening: [0, 2] } }
    hint: A withdrawal may empty the account. One that is refused changes nothing.

  - id: deposits
    name: No deposit is lost
    points: 1
    requires: [alone]
    clients:
      - { scripts: [[deposit], [deposit, deposit]], values: { opening: [0] } }
    hint: Look for a balance that changes between one thread's read and its write.

  - id: overdraft
    name: Two threads cannot withdraw the same money
    points: 2
    requires: [alone]
    clients:
      - { scripts: [[withdraw], [withdraw]], values: { opening: [3], amount: [2] } }
    hint: The balance that a thread tested may not be the one that it subtracts from.

  - id: refusals
    name: withdraw() is false only for lack of funds
    points: 1
    requires: [alone]
    clients:
      - { scripts: [[withdraw], [withdraw, deposit]], values: { opening: [10] } }
    hint: There is enough money for everyone here, whoever comes first.

  - id: linearizable
    name: Every call seems to happen at one instant
    points: 1
    requires: [overdraft]
    clients:
      - { threads: 2, calls: 2, values: { opening: [1], amount: [1] } }
    hint: Can another thread see a value that the account holds only half-way through a call?

  - id: lock-free
    name: A stalled thread stops nobody
    points: 3
    requires: [deposits, overdraft, refusals]
    clients:
      - { threads: 2, values: { opening: [10] } }
    options: { lockFree: true }
    hint: Stop one thread for ever, anywhere in its call. Can the other one still finish?
