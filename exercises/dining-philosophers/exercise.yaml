formatVersion: 1
title: The dining philosophers
entry: Table
mayUse: [Mutex, Condition, Semaphore]
minutes: 35
options: { forbidSpinning: true }

hints:
  - Make each fork a mutex, take the left one and then the right, and read the deadlock. It is a circle. What broke the circle for the bank?
  - A circle needs every philosopher to hold one fork and wait for the next. It is enough that one of them does something else, or stays away.
  - Seat `s` needs the forks `s` and `(s + 1) % seats`. Take the one with the lower number first. A mutex serves its waiters in order, so nobody starves.

checks:
  - id: neighbours
    name: A philosopher waits while a neighbour eats
    points: 1
    clients:
      - {
          scripts: [[pickUp, putDown], [pickUp, putDown]],
          values: { seats: [4], diners: [[0, 1], [1, 2]] },
        }
    options: { forbidSpinning: false, maxStates: 20000 }
    hint: Two neighbours share a fork. The second must wait until the first has put it down.

  - id: apart
    name: Philosophers who share no fork can eat together
    points: 1
    requires: [neighbours]
    clients:
      - { inTurn: 3, values: { seats: [4], diners: [[0, 2], [1, 3]] } }
      - { inTurn: 2, values: { seats: [5], diners: [[0, 2], [0, 3], [1, 3], [1, 4], [2, 4]] } }
    hint: Only two are hungry here, and all four of their forks are on the table.

  - id: all-hungry
    name: When all are hungry at once, all get to eat in turn
    points: 2
    requires: [apart]
    clients:
      - { threads: 3, calls: 2 }
    hint: What does each philosopher hold, and what does each wait for? The last seat is next to seat 0.

  - id: spurious
    name: A spurious wake-up gives nobody a fork
    points: 1
    requires: [apart]
    clients:
      - {
          scripts: [[pickUp, putDown], [pickUp, putDown]],
          values: { seats: [3], diners: [[0, 1]] },
        }
    options: { spuriousWakeups: 2, forbidSpinning: false, maxStates: 20000 }
    hint: Condition.wait() may return although nobody signalled, and more than once.

  - id: no-starvation
    name: Two neighbours cannot starve the one between them
    points: 3
    requires: [apart]
    clients:
      - { relay: 22, warmUp: 25, values: { seats: [4], diners: [[0, 1, 2]] } }
    hint: The two take turns so that one of them is always eating. Do both forks ever come free together?
