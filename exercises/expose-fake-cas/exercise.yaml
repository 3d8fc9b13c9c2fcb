formatVersion: 1
title: Expose a fake compare-and-swap
entry: looksFake
mayUse: [spawn, Atomic, Mutex, Condition, Semaphore]
minutes: 15
options: { maxStates: 40000 }

hints:
  - With one thread the two cells behave alike. The fake differs only when a second thread runs between its comparison and its assignment.
  - Suppose two threads both try to replace the same value with another. How many of them can a real cell answer with `true`?
  - Read the cell, start two threads that each call `compareAndSet` with that value, keep each result in a variable of its own, join both, and look at the results.

checks:
  - id: tells-apart
    name: It can catch the fake, and never accuses a real cell
    points: 3
    clients:
      - { inTurn: 1, values: { start: [0] } }
    options: { allowRaces: true }
    hint: Return true only for results that no order of indivisible calls could give.

  - id: any-start
    name: It works whatever the cell holds at first
    points: 1
    requires: [tells-apart]
    clients:
      - { inTurn: 1, values: { start: [1, 7, -1] } }
    options: { allowRaces: true }
    hint: A call that expects the wrong value, or stores the value that is already there, shows nothing.

  - id: race-free
    name: The experiment has no data race of its own
    points: 1
    requires: [tells-apart]
    clients:
      - { inTurn: 1, values: { start: [0] } }
    hint: Do two of your threads write one variable? Do you read a result before its thread has finished?
