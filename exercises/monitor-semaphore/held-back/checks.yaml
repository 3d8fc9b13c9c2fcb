formatVersion: 1
checks:
  - id: crowd
    name: Many waiters share the permits
    points: 1
    requires: [permits]
    clients:
      - { threads: 5, then: 1, values: { initial: [0, 1] } }
      - { inTurn: 3, threads: 2, calls: 2, values: { initial: [0] } }
      - { inTurn: 7 }
    hint: Several signals can come before any woken thread runs.

  - id: rounds
    name: Threads come back, round after round
    points: 1
    requires: [permits]
    clients:
      - { threads: 3, calls: 3, values: { initial: [0, 1] } }
      - { warmUp: 20, threads: 3, values: { initial: [0, 1] } }
    hint: A thread may signal and come straight back to wait, ahead of the thread that it woke.

  - id: stock
    name: Each semaphore keeps any number of permits of its own
    points: 1
    requires: [permits]
    clients:
      - { inTurn: 5, objects: 2 }
      - { inTurn: 4, awkward: true }
      - { long: 300, threads: 3, crowd: 40, values: { initial: [0] } }
      - { long: 65537, values: { initial: [0] }, operations: [signal, wait] }
    hint: The count has no upper limit, and two semaphores have nothing in common.

  - id: spurious-again
    name: Repeated spurious wake-ups neither make nor lose a permit
    points: 2
    requires: [permits]
    clients:
      - { threads: 3, calls: 2, values: { initial: [0] } }
      - { random: 6, inTurn: 6, wakeUps: 20 }
      - { inTurn: 4, objects: 2, values: { initial: [0] } }
      - { long: 20, crowd: 20, wakeUps: 1, values: { initial: [0] } }
    options: { spuriousWakeups: 2 }
    hint: The same thread can wake for no reason more than once.
