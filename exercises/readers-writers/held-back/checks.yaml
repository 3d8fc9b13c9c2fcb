formatVersion: 1
checks:
  - id: rounds
    name: Threads come back to read and to write
    points: 2
    requires: [exclusion, overlap]
    clients:
      - { threads: 3, calls: 4 }
      - { threads: 4, calls: 2 }
      - { inTurn: 9, crowd: 3 }
    hint: A thread can unlock and come straight back, ahead of the threads that it woke.

  - id: many-writers
    name: Readers cannot starve the second or third writer in line
    points: 2
    requires: [relay]
    clients:
      - { relay: 40, threads: 3, victim: writeLock, operations: [readLock, readUnlock] }
      - { relay: 25, warmUp: 30, victim: writeLock, operations: [readLock, readUnlock] }
      - { random: 30, inTurn: 100, threads: 4, calls: 6, crowd: 16 }
    hint: When one writer gets in, others may still be waiting.

  - id: separate
    name: Two locks have nothing in common
    points: 1
    requires: [overlap]
    clients:
      - { inTurn: 5, objects: 2, crowd: 2 }
      - { long: 300, crowd: 40 }
      - { long: 65537, operations: [readLock, readUnlock] }
    hint: Keep all of a lock's state in the object.
