formatVersion: 1
checks:
  - id: three-threads
    name: Longer and wider overlaps seem to happen one call at a time
    points: 1
    requires: [lock-free]
    clients:
      - { threads: 3, values: { opening: [2] } }
      - { threads: 2, calls: 2, values: { opening: [1] } }
      - { random: 20, inTurn: 20, threads: 4, calls: 4 }
    options: { maxStates: 200000 }
    hint: Test the funds again on every attempt, against the very value that you replace.

  - id: unlucky
    name: A call that loses the race again and again is still right
    points: 1
    requires: [lock-free]
    clients:
      - { rivals: 1, rounds: 7, values: { opening: [1], amount: [1] } }
      - { warmUp: 6, threads: 2, values: { opening: [1, 400], amount: [1] } }
    options: { lockFree: true, maxStates: 200000 }
    hint: No number of failed attempts is a reason to give up, or to take a short cut.

  - id: lock-free-three
    name: Any two threads finish while a third is stalled
    points: 2
    requires: [lock-free]
    clients:
      - { threads: 3, values: { opening: [10], amount: [2] } }
    options: { lockFree: true }
    hint: A thread may go round its loop again only because another one has got something done.

  - id: any-amount
    name: Each account keeps any amount exactly, call after call
    points: 1
    requires: [overdraft]
    clients:
      - { inTurn: 3, objects: 2, values: { opening: [0, 1], amount: [1] } }
      - { inTurn: 3, awkward: true, values: { opening: [1] } }
      - { inTurn: 2, awkward: true, values: { amount: [1] } }
      # Sums that round, and amounts a hair from the balance. One call can round in only one way.
      - inTurn: 1
        values:
          opening:
            [
              0,
              0.1,
              0.2,
              0.3,
              0.30000000000000004,
              0.9,
              1,
              1.0000000000000002,
              1.0e-20,
              1.0e+15,
              1000000000000000.1,
              1.0e+16,
              1.0e+300,
              1.0e-300,
            ]
          amount:
            [
              0.1,
              0.2,
              0.3,
              0.30000000000000004,
              0.9,
              1,
              1.0000000000000002,
              1.0e-20,
              1.0e+15,
              1000000000000000.1,
              1.0e+16,
              1.0e+300,
              1.0e-300,
            ]
      - { long: 130, values: { opening: [0] } }
    options: { maxStates: 200000, maxSteps: 5000000 }
    hint: Amounts may be tiny, very large, or a hair more than the balance, and two accounts have nothing in common.
