formatVersion: 1
title: Two locks with timeouts
entry: withBoth
mayUse: [Mutex.lock, Mutex.unlock]
minutes: 20
options: { forbidSpinning: true, maxStates: 20000 }

hints:
  - There are four ways out. The first lock times out, the second does, the work returns, or it throws. What do you hold on each?
  - "`lock(timeout)` returns `false` when it did not get the lock. A lock that you did not get is someone else's, so leave it alone."
  - After each `lock` that succeeds, open a `try` whose `finally` unlocks just that lock.

checks:
  - id: works
    name: The work runs once, under both locks
    points: 2
    clients:
      - { inTurn: 2, operations: [returns] }
    hint: With both locks free, take them, do the work, give them back and return true.

  - id: gives-up
    name: It waits for a busy lock, but not for ever
    points: 1
    requires: [works]
    scenario: clock.ts#rules
    clients:
      - { inTurn: 1 }
    hint: Either lock may be the busy one, or both. It may come free in time, or it may not.

  - id: mutexes
    name: With mutexes, it gives back just what it took
    points: 1
    requires: [works]
    clients:
      - { threads: 2, operations: [contend], values: { kind: [mutex] } }
    hint: After each timeout in the trace, list the locks that this thread holds.

  - id: semaphores
    name: With semaphores too, it gives back just what it took
    points: 2
    requires: [works]
    clients:
      - { threads: 2, operations: [contend], values: { kind: [semaphore] } }
    hint: A semaphore accepts a give from anyone. Whose permit was that?

  - id: throws
    name: Work that throws leaves no lock behind
    points: 1
    requires: [works]
    clients:
      - { inTurn: 2, operations: [throws, returns] }
    hint: The caller should get the error, and other threads should get the locks.
