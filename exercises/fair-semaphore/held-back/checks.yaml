formatVersion: 1
checks:
  - id: leaves-the-middle
    name: A thread can time out from any place in the line
    points: 2
    requires: [patience]
    clients:
      - { inTurn: 5, operations: [take, give, timedTake], values: { initial: [0], limit: [2] } }
      - {
          random: 6,
          inTurn: 80,
          crowd: 20,
          operations: [take, timedTake, give],
          values: { initial: [0], limit: [2] },
        }
    hint: The thread that gives up is not always the first in line, nor the last.

  - id: two-timeouts
    name: Timeouts and permits can come at the same moment
    points: 1
    requires: [patience]
    clients:
      - { inTurn: 1, threads: 2, then: 1, values: { initial: [0], limit: [1] } }
      - {
          scripts: [[timedTake], [timedTake], [give, give]],
          then: 1,
          values: { initial: [0], limit: [2] },
        }
      - {
          inTurn: 1,
          scripts: [[timedTake], [give, give]],
          then: 2,
          operations: [take, give, timedTake],
          values: { initial: [0], limit: [1] },
        }
      - {
          warmUp: 6,
          threads: 2,
          operations: [take, give, tryTake],
          values: { initial: [0], limit: [2] },
        }
    hint: Every permit must end up with a take() that returned true, or in the count.

  - id: woken-early
    name: Each thread keeps its own time and its place, even if it is woken early
    points: 1
    requires: [patience]
    scenario: ../clock.ts#wokenTwice
    clients:
      - {
          inTurn: 2,
          operations: [give, timedTake, sleep],
          values: { initial: [0], limit: [1], timeout: [1, 20] },
        }
      - { inTurn: 3, values: { initial: [0], limit: [2] } }
      - { inTurn: 4, operations: [give, timedTake], values: { initial: [0], limit: [2] } }
      - { inTurn: 1, awkward: true, operations: [timedTake], values: { initial: [0], limit: [1] } }
      - {
          random: 25,
          inTurn: 30,
          crowd: 3,
          values: { initial: [0], limit: [2], timeout: [3, 20, 60] },
        }
      - { random: 8, inTurn: 6, wakeUps: 20, values: { initial: [0], limit: [2], timeout: [2000] } }
      - { inTurn: 3, objects: 2, operations: [take, give], values: { initial: [0], limit: [1] } }
    options: { spuriousWakeups: 2 }
    hint: Only the result of wait() says whether the time ran out. A thread that wakes early keeps its place, and one that gives up leaves the rest of the line as it was.

  - id: other-limits
    name: Other limits and long lines hold too, and each semaphore has its own line
    points: 1
    requires: [permits]
    clients:
      - { inTurn: 3, objects: 2, operations: [take, give], values: { initial: [0] } }
      - { inTurn: 3, awkward: true, operations: [give, tryTake] }
      - { long: 300, operations: [give, tryTake], values: { initial: [0], limit: [5, 280] } }
      - { long: 33000, operations: [give, take], values: { initial: [0], limit: [1] } }
      - { long: 300, crowd: 20, operations: [take, give], values: { initial: [0], limit: [1] } }
      - {
          long: 20,
          crowd: 20,
          wakeUps: 1,
          operations: [take, give],
          values: { initial: [0], limit: [1] },
        }
    hint: Several calls of give() can come before any woken thread runs, and two semaphores have nothing in common.
