formatVersion: 1
checks:
  - id: nested
    name: A task may dispatch to its own queue
    points: 1
    requires: [order]
    clients:
      - {
          threads: 1,
          calls: 2,
          operations: [dispatch],
          values: { task: [dispatches, quick], workers: [200, 1] },
        }
      - {
          inTurn: 3,
          operations: [dispatch, finish],
          awkward: true,
          values: { workers: [1], streak: [0] },
        }
      - { inTurn: 3, operations: [dispatch], values: { workers: [2] } }
    hint: The new task goes to the back, and starts only after the one that dispatched it has ended.

  - id: separate
    name: Two queues do not hold each other up
    points: 1
    requires: [no-wait]
    clients:
      - { inTurn: 2, operations: [dispatch], values: { queues: [2], workers: [200] } }
      - { inTurn: 3, operations: [dispatch], values: { queues: [2], workers: [200], task: [slow] } }
      - { random: 1, inTurn: 1, operations: [occupy], values: { workers: [200] } }
    hint: Each queue has its own list and its own lock.

  - id: busy
    name: The queue copes with many tasks, from several threads, and with the same function again
    points: 2
    requires: [order]
    clients:
      - { scripts: [[dispatch, dispatch], [dispatch]], values: { workers: [2], task: [quick] } }
      - {
          inTurn: 1,
          operations: [dispatch, finish, repeat],
          scripts: [[repeat, repeat], [finish]],
          values: { workers: [200], task: [slow] },
        }
      - { long: 300, operations: [dispatch, finish], values: { workers: [2], task: [slow] } }
      - {
          long: 20,
          threads: 3,
          operations: [dispatch, finish, repeat],
          values: { workers: [200], task: [quick, dispatches] },
        }
      - {
          random: 30,
          inTurn: 40,
          threads: 3,
          calls: 8,
          operations: [dispatch, finish, repeat],
          awkward: true,
          values: { queues: [1], streak: [0] },
        }
      - {
          random: 10,
          inTurn: 20,
          threads: 3,
          calls: 6,
          operations: [dispatch, finish, repeat],
          values: { queues: [2] },
        }
      - {
          scripts: [[finish, dispatch, dispatch]],
          awkward: true,
          values: { workers: [2], task: [quick] },
        }
    hint: The queue can grow long, and can go idle and start again many times. Every dispatch() counts.
