formatVersion: 1
checks:
  - id: own-twice
    name: A timer may be changed again and again, by its own callback too
    points: 1
    requires: [own]
    clients:
      - { inTurn: 2, operations: [own, tick], values: { twice: [true], callbacks: [2] } }
      - { inTurn: 1, operations: [own], values: { twice: [true] } }
      - { inTurn: 4, operations: [change, tick, wait] }
      - { random: 40, inTurn: 30, objects: 2, operations: [change, tick] }
      - {
          random: 40,
          inTurn: 8,
          operations: [distant, change, idle],
          values: { timers: [1], times: [1, 7, 255] },
        }
      - { random: 1, inTurn: 1, operations: [restarts] }
    hint: Of a stop and a start, the later one counts. After a delete, neither does.

  - id: others-twice
    name: Callbacks may make many changes, to any timers
    points: 2
    requires: [own, others]
    clients:
      - { inTurn: 1, operations: [others], values: { twice: [true], callbacks: [1, 2, 3] } }
      - {
          random: 500,
          inTurn: 30,
          operations: [plan, change, tick, wait],
          values: { timers: [1, 2, 3, 5, 8], callbacks: [1, 2, 3] },
        }
      - { random: 12, inTurn: 1, operations: [sweep], values: { timers: [0] } }
      - { random: 1, inTurn: 1, operations: [retries] }
    hint: A timer that is stopped and started again is running, but no longer due at this tick. Several callbacks of one tick may each change something.

  - id: many
    name: Many timers, long delays and two loops keep time
    points: 1
    requires: [fires]
    clients:
      - {
          random: 30,
          inTurn: 8,
          objects: 2,
          operations: [distant, tick],
          values: { delay: [1, 3, 7], period: [0, 2] },
        }
      - {
          random: 60,
          inTurn: 3,
          operations: [add, idle],
          values: { timers: [0], times: [1, 7, 255] },
        }
      - { inTurn: 1, awkward: true, operations: [distant] }
      - { random: 4, inTurn: 1, operations: [crowd] }
      - { random: 1, inTurn: 1, operations: [churn] }
      - { random: 1, inTurn: 1, operations: [idle] }
      - { random: 1, inTurn: 1, operations: [longDelay], values: { timers: [0] } }
    hint: Set no limit on a delay, on the timers that are due at once, or on the ids. Each loop has its own timers and its own time.
