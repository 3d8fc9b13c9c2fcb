formatVersion: 1
title: Peterson's lock
entry: TwoThreadLock
mayUse: [Atomic.get, Atomic.set]
minutes: 30
options: { maxStates: 20000 }

hints:
  - Start with the flags, raised before you look, and run the check. When both flags are up, something must decide who waits.
  - If both threads write one shared variable, it ends up with the value of whichever wrote last, and both can see that.
  - Raise your flag, then write that it is the _other_ thread's turn. Spin while the other's flag is up and it is still the other's turn. To unlock, lower your flag.

checks:
  - id: waits
    name: A thread waits while the other holds the lock
    points: 2
    clients:
      - { random: 1, inTurn: 1, operations: [meet] }
    hint: The second thread must stay out until unlock(), and then get in.

  - id: alone
    name: A thread needs no help from one that does not want the lock
    points: 1
    requires: [waits]
    clients:
      - { inTurn: 4, operations: [visit] }
    hint: Either thread may be the first, and may lock several times in a row while the other never comes.

  - id: both
    name: When both come at once, they get in one at a time
    points: 2
    requires: [waits]
    clients:
      - { scripts: [[meet]] }
      - { scripts: [[visit], [visit]] }
    hint: Look at the order of each thread's writes, and at what the other can read between them. However long a thread has waited, it may not walk in.

  - id: no-starvation
    name: A thread that keeps coming back cannot shut the other out
    points: 2
    requires: [alone, both]
    clients:
      - { rivals: 1, rounds: forever, operations: [visit] }
    hint: A waiting thread may never happen to look while the lock is free. What stops the other from going in again?
