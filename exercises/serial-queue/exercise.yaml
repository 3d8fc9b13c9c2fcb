formatVersion: 1
title: A serial queue on a pool
entry: SerialQueue
mayUse: [Mutex, Condition, Semaphore, Atomic]
minutes: 25
options: { forbidSpinning: true }

hints:
  - The pool forgets the order, so you must remember it. Keep the tasks in a list, and let a job find out only when it runs which task is next.
  - Let at most one job work through the list. `dispatch` then has to know whether such a job exists, and that job has to say when it ends.
  - Guard the list and a flag with one mutex. Finding the list empty and clearing the flag belong in one critical section, and running a task belongs in none.

checks:
  - id: later
    name: Each task runs once, later, on the pool
    points: 2
    clients:
      - { scripts: [[dispatch]], values: { task: [quick] } }
    options: { forbidSpinning: false, maxStates: 20000 }
    hint: dispatch() only arranges for the task to run. The pool's job must run it, and then end.

  - id: order
    name: Tasks run in order, however the pool picks its jobs
    points: 2
    requires: [later]
    clients:
      - { threads: 1, calls: 3, operations: [dispatch], values: { workers: [1], task: [quick] } }
    hint: The only worker may start the last job first.

  - id: serial
    name: With many workers, tasks neither overlap nor get lost
    points: 2
    requires: [later]
    clients:
      - { scripts: [[dispatch, dispatch, dispatch]], values: { workers: [200], task: [quick] } }
    options: { spuriousWakeups: 1 }
    hint: A task can be dispatched while another is running, or just as a job finds nothing more to do.

  - id: no-wait
    name: While a task runs, dispatch() returns and the new task waits
    points: 2
    requires: [later]
    clients:
      - { inTurn: 2, operations: [dispatch], values: { workers: [200], task: [quick, slow] } }
    hint: What does the worker hold while the task runs, and does dispatch() need it?

  - id: threads
    name: Several threads may dispatch at once
    points: 2
    requires: [later]
    clients:
      - { threads: 2, operations: [dispatch], values: { workers: [200, 1], task: [quick] } }
    hint: Two callers can both find the queue idle.
