formatVersion: 1
checks:
  - id: four
    name: Larger tables work too
    points: 1
    requires: [all-hungry]
    clients:
      - {
          scripts: [[pickUp, putDown], [pickUp, putDown], [pickUp, putDown], [pickUp, putDown]],
          values: { seats: [4] },
        }
      - { inTurn: 4, values: { seats: [5] } }
      - { long: 3, threads: 2, values: { seats: [5, 6, 7, 8, 9] } }
      - { inTurn: 2, awkward: true }
    hint: Your rule must break the circle at a table of any size, and let in everyone whose forks have come free.

  - id: seconds
    name: Philosophers come back for more
    points: 1
    requires: [all-hungry, no-starvation]
    clients:
      - { threads: 2, calls: 4, values: { seats: [2, 3] } }
      - { rivals: 1, rounds: forever }
      - { random: 20, inTurn: 60, threads: 4, calls: 6, values: { seats: [4, 5, 6] } }
    options: { forbidSpinning: false, maxStates: 20000 }
    hint: A philosopher can put the forks down and pick them straight up again. Does the neighbour ever get a turn?

  - id: every-seat
    name: No seat can be starved, however long the dinner lasts
    points: 1
    requires: [all-hungry, no-starvation]
    clients:
      - {
          relay: 22,
          values: { seats: [5], diners: [[4, 0, 1], [0, 1, 2], [1, 2, 3], [2, 3, 4], [3, 4, 0]] },
        }
      - { relay: 22, rounds: 3, values: { seats: [4], diners: [[0, 1, 2]] } }
      - { long: 300, values: { seats: [3] } }
      - { random: 4, inTurn: 8, wakeUps: 20 }
      - { inTurn: 4, objects: 2, wakeUps: 1, values: { seats: [3], diners: [[0, 1]] } }
    hint: A rule that favours some seats must still let the others in.

  - id: two-tables
    name: Each table has its own forks
    points: 1
    requires: [apart]
    clients:
      - { inTurn: 4, objects: 2, values: { diners: [[0, 1]] } }
      - { inTurn: 2, objects: 2, values: { seats: [4, 5], diners: [[0, 3]] } }
    hint: What is declared outside the class, or is static, belongs to all tables at once.
