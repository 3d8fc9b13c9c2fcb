formatVersion: 1
checks:
  - id: nested
    name: A task may dispatch to its own queue
    points: 1
    requires: [order]
    scenario: scenarios.ts#nested
    hint: The new task goes to the back, and starts only after the one that dispatched it has ended.

  - id: separate
    name: Two queues do not hold each other up
    points: 1
    requires: [order]
    scenario: scenarios.ts#twoQueues
    hint: Each queue has its own list and its own lock.

  - id: busy
    name: Two threads dispatch several tasks, and one function is dispatched many times
    points: 2
    requires: [order]
    scenario: scenarios.ts#busy
    hint: The queue can go idle and start again more than once, and every dispatch() counts.
