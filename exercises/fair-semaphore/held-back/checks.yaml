formatVersion: 1
checks:
  - id: leaves-the-middle
    name: A thread can time out from any place in the line
    points: 2
    requires: [patience]
    scenario: ../scenarios.ts#line
    args: [[{ queued: 1, late: [5, forever], gives: 1 }]]
    hint: The thread that gives up is not always the first in line, nor the last.

  - id: two-timeouts
    name: Two timeouts can meet two permits
    points: 1
    requires: [patience]
    scenario: ../scenarios.ts#line
    args: [[{ queued: 0, late: [5, 5], gives: 2 }]]
    hint: Every permit must end up with a take() that returned true, or in the count.

  - id: woken-early
    name: A spurious wake-up is not a timeout
    points: 1
    requires: [patience]
    scenario: ../clock.ts#patience
    args: [50]
    options: { spuriousWakeups: 1 }
    hint: Only the result of wait() says whether the time ran out.

  - id: other-limits
    name: Other limits hold too, and each semaphore has its own line
    points: 1
    requires: [permits]
    scenario: scenarios.ts#otherSemaphores
    args: [[{ limit: 5, waiters: 1, gives: 8 }, { limit: 2, waiters: 3, gives: 3 }]]
    hint: Several calls of give() can come before any woken thread runs, and two semaphores have nothing in common.
