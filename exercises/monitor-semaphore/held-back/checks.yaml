formatVersion: 1
checks:
  - id: crowd
    name: Five waiters share the initial permit and three signals
    points: 1
    requires: [permits]
    scenario: ../scenarios.ts#crowd
    args: [{ initial: 1, waiters: 5, signals: 3 }]
    hint: Several signals can come before any woken thread runs.

  - id: rounds
    name: It works as a lock, round after round
    points: 1
    requires: [permits]
    scenario: scenarios.ts#asLock
    args: [3, 3]
    hint: A thread may signal and come straight back to wait, ahead of the thread that it woke.

  - id: stock
    name: Each semaphore keeps any number of permits of its own
    points: 1
    requires: [permits]
    scenario: scenarios.ts#twoSemaphores
    args: [7, 12]
    hint: The count has no upper limit, and two semaphores have nothing in common.

  - id: spurious-again
    name: Repeated spurious wake-ups neither make nor lose a permit
    points: 2
    requires: [permits]
    scenario: ../scenarios.ts#crowd
    args: [{ initial: 0, waiters: 3, signals: 2 }]
    options: { spuriousWakeups: 2 }
    hint: The same thread can wake for no reason more than once.
