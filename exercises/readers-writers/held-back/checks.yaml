formatVersion: 1
checks:
  - id: rounds
    name: Threads come back to read and to write
    points: 1
    requires: [exclusion, overlap, relay]
    clients:
      - { threads: 3, calls: 4 }
      - { threads: 4, calls: 2 }
      - { inTurn: 9, crowd: 3 }
      - { warmUp: 6, threads: 2, calls: 2 }
    hint: A thread can unlock and come straight back, ahead of the threads that it woke.

  - id: many-writers
    name: Readers cannot starve any writer, however long the line or the history
    points: 3
    requires: [relay]
    clients:
      - { relay: 40, threads: 3, victim: writeLock, operations: [readLock, readUnlock] }
      - { relay: 25, rounds: 4, victim: writeLock, operations: [readLock, readUnlock] }
      - { relay: 25, warmUp: 130, victim: writeLock, operations: [readLock, readUnlock] }
      - { relay: 25, crowd: 34, victim: writeLock, operations: [readLock, readUnlock] }
      - { random: 30, inTurn: 100, threads: 4, calls: 6, crowd: 16 }
      - { long: 20, crowd: 20, wakeUps: 1 }
    hint: When one writer gets in, others may still be waiting.

  - id: separate
    name: Each lock stands alone, and copes with crowds and long use
    points: 1
    requires: [overlap]
    scenario: ../rules.ts#crowded
    clients:
      - {
          inTurn: 5,
          objects: 2,
          crowd: 2,
          operations: [readLock, readUnlock, writeLock, writeUnlock],
        }
      - { long: 300, crowd: 40, operations: [readLock, readUnlock, writeLock, writeUnlock] }
      - { long: 300, operations: [readForGood] }
      - { warmUp: 256, inTurn: 1, operations: [readForGood, writeLock] }
      - { long: 65537, operations: [readLock, readUnlock] }
      - {
          inTurn: 4,
          objects: 2,
          crowd: 2,
          wakeUps: 1,
          operations: [readLock, readUnlock, writeLock, writeUnlock],
        }
    hint: Keep all of a lock's state in the object. No count may have a limit.
