formatVersion: 1
title: Keep up with a fast camera
entry: Coalescer
mayUse: [Mutex, Semaphore, Atomic]
minutes: 20
options: { forbidSpinning: true }

hints:
  - This is the serial queue again, with a list that never holds more than one item.
  - Whether a frame is waiting and whether a job is at work are two different facts. Which combinations can occur, and what must `offer` do in each?
  - Under one mutex, the job takes the frame out of the slot or, if there is none, notes that it is ending. It processes the frame after unlocking, and then looks again.

checks:
  - id: processes
    name: When there is time, every frame is processed on the pool
    points: 2
    clients:
      - { inTurn: 3, operations: [offer], values: { slow: [false] } }
    options: { forbidSpinning: false, maxStates: 20000 }
    hint: A frame that nothing follows must be processed, in a job of the pool, and that job must end.

  - id: coalesces
    name: A frame that comes during process() waits, and offer() does not
    points: 2
    requires: [processes]
    clients:
      - { inTurn: 2, operations: [offer] }
    hint: While process() runs, offer() must return at once, and keep the frame for afterwards.

  - id: backlog
    name: Of the frames that come meanwhile, only the newest is processed, and jobs do not pile up
    points: 2
    requires: [processes]
    clients:
      - { inTurn: 4, operations: [offer, finish], values: { slow: [true] } }
    hint: Each frame replaces the one that was waiting. If a job is already on its way to look at the slot, another one is not needed.

  - id: any-moment
    name: No frame is processed twice or out of order, and the last is not lost
    points: 3
    requires: [processes]
    clients:
      - { scripts: [[offer, offer, offer]], values: { slow: [false] } }
    hint: A frame can come before a job has started, during process(), or just as the job finds nothing more to do.
