formatVersion: 1
title: A read-write lock that is fair to writers
entry: ReadWriteLock
mayUse: [Mutex, Condition, Semaphore]
minutes: 40
options: { forbidSpinning: true }

hints:
  - Write down when a reader may enter, and when a writer may. Get that right first, and leave starvation for afterwards.
  - While readers keep overlapping, their number never reaches 0. What could make a new reader wait although nobody is writing?
  - Count the writers that are waiting, and let a new reader in only when that count is 0 and nobody writes. When a thread leaves, wake everyone who may now be able to enter.

checks:
  - id: waits
    name: A reader and a writer wait for each other, and so do two writers
    points: 3
    clients:
      - { scripts: [[readLock, readUnlock], [writeLock, writeUnlock]] }
      - { scripts: [[writeLock, writeUnlock], [writeLock, writeUnlock]] }
    options: { forbidSpinning: false, maxStates: 20000 }
    hint: The second thread must stay out while the first is inside, and get in once it has left.

  - id: exclusion
    name: A writer is alone, whoever comes first
    points: 1
    requires: [waits]
    clients:
      - { threads: 3, calls: 2 }
    hint: Between a wake-up and the woken thread's next step, someone else can enter. And who wakes each sleeper?

  - id: overlap
    name: Readers are inside together
    points: 1
    requires: [waits]
    clients:
      - { inTurn: 6, crowd: 3 }
    hint: When no writer is inside or waiting, no reader has a reason to sleep, not even one that a writer had kept out.

  - id: many-readers
    name: There is no limit to the number of readers
    points: 1
    requires: [waits]
    clients:
      - { long: 40, crowd: 40, operations: [readLock, readUnlock] }
    hint: Count the readers. A fixed stock of places for them runs out.

  - id: spurious
    name: A spurious wake-up lets nobody in
    points: 1
    requires: [many-readers]
    clients:
      - { scripts: [[readLock, readUnlock], [writeLock, writeUnlock], [writeLock, writeUnlock]] }
      - { scripts: [[readLock, readUnlock], [readLock, readUnlock], [writeLock, writeUnlock]] }
      - {
          random: 6,
          inTurn: 8,
          wakeUps: 20,
          operations: [readLock, readUnlock, writeLock, writeUnlock],
        }
    options: { spuriousWakeups: 1, forbidSpinning: false, maxStates: 20000 }
    hint: Condition.wait() may return although nobody signalled, and more than once.

  - id: starvation
    name: Readers that keep coming cannot starve a writer
    points: 1
    requires: [exclusion, overlap]
    clients:
      - { rivals: 2, rounds: forever, victim: writeLock, operations: [readLock, readUnlock] }
    options: { forbidSpinning: false, maxStates: 8000 }
    hint: In the part of the trace that repeats, what does the writer wait for, and why does it never come?

  - id: relay
    name: Waiting writers get in while readers hand over to one another
    points: 2
    requires: [exclusion, overlap]
    clients:
      - { relay: 25, threads: 2, victim: writeLock, operations: [readLock, readUnlock] }
    hint: Each reader here leaves only after the next has arrived, so the lock is never free unless you make it so.
