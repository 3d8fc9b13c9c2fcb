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
    points: 1
    scenario: scenarios.ts#alone
    args: [10, [0, 5, 0, -16, 0, -7, -8, 0, -1, 3, 0]]
    hint: A withdrawal may empty the account. One that is refused changes nothing.

  - id: deposits
    name: No deposit is lost
    points: 1
    requires: [alone]
    scenario: scenarios.ts#allSucceed
    args: [0, [[1], [2, 4]]]
    hint: Look for a balance that changes between one thread's read and its write.

  - id: overdraft
    name: Two threads cannot withdraw the same money
    points: 2
    requires: [alone]
    scenario: scenarios.ts#overlap
    args: [[{ balance: 10, threads: [[-7], [-6]] }]]
    hint: The balance that a thread tested may not be the one that it subtracts from.

  - id: refusals
    name: withdraw() is false only for lack of funds
    points: 1
    requires: [alone]
    scenario: scenarios.ts#allSucceed
    args: [10, [[-3], [-4, 5]]]
    hint: There is enough money for everyone here, whoever comes first.

  - id: linearizable
    name: Every call seems to happen at one instant
    points: 2
    requires: [overdraft]
    scenario: scenarios.ts#overlap
    args:
      - - { balance: 5, threads: [[-8], [0, -3]] }
        - { balance: 5, threads: [[0], [4, -7]] }
        - { balance: 5, threads: [[0], [-4, 7]] }
        - { balance: 5, threads: [[-4], [-3, 6]] }
    hint: Can another thread see a value that the account holds only half-way through a call?

  - id: lock-free
    name: A stalled thread stops nobody
    points: 4
    requires: [deposits, overdraft]
    scenario: scenarios.ts#allFinish
    args: [6, [[-3, 1, 0], [2, -3, 0]]]
    options: { lockFree: true }
    hint: Stop one thread for ever, anywhere in its call. Can the other one still finish?
