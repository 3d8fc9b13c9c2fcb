formatVersion: 1
title: First come, first served
entry: FairSemaphore
mayUse: [Mutex, Condition]
minutes: 45
options: { forbidSpinning: true, maxStates: 30000 }

hints:
  - The condition's own queue will not keep the order for you. A thread that wakes spuriously and waits again goes to the back of it.
  - Keep your own list of the waiting threads. If `give()` decides on the spot whose permit it is, no newcomer can take it.
  - Let each waiter put `{ served }` in the list and wait until `served` is true. `give()` serves the first, and raises the count only if the list is empty. After a timeout, look at `served` once more, and leave the list if it is still false.

checks:
  - id: permits
    name: Each take() uses one permit, and each give() adds one
    points: 2
    clients:
      - { scripts: [[take, take], [give, give]], values: { initial: [0, 2], limit: [9] } }
    options: { forbidSpinning: false, maxStates: 20000 }
    hint: take() waits for a permit, and returns true with it.

  - id: limit
    name: The limit caps the spare permits, and only those
    points: 1
    requires: [permits]
    clients:
      - { inTurn: 5, operations: [give, tryTake], values: { initial: [0, 1], limit: [1, 2] } }
      - {
          inTurn: 2,
          scripts: [[give, give, give]],
          then: 2,
          operations: [take, give],
          values: { initial: [0], limit: [1] },
        }
    hint: A permit that a waiting thread is owed is not spare, even if that thread has not run yet. With NO_WAIT and no permit, take() returns false at once.

  - id: order
    name: Waiters are served in the order in which they came
    points: 2
    requires: [permits]
    clients:
      - {
          inTurn: 3,
          scripts: [[give, give]],
          operations: [take, give],
          values: { initial: [0], limit: [2] },
        }
    hint: Woken threads run in any order. And who wakes the next in line?

  - id: barging
    name: A newcomer does not jump the queue
    points: 2
    requires: [permits]
    clients:
      - {
          inTurn: 1,
          scripts: [[give], [take]],
          operations: [take, give],
          values: { initial: [0], limit: [2] },
        }
      - {
          inTurn: 1,
          scripts: [[give, tryTake, give, tryTake]],
          operations: [take, give, tryTake],
          values: { initial: [0], limit: [2] },
        }
    hint: A newcomer can get the mutex between a give() and the thread that it woke.

  - id: spurious
    name: A spurious wake-up changes nobody's place
    points: 1
    requires: [permits]
    clients:
      - { inTurn: 3, operations: [take, give], values: { initial: [0], limit: [2] } }
    options: { spuriousWakeups: 2 }
    hint: A thread that waits again goes to the back of the condition's queue. Whom does signal() wake then?

  - id: patience
    name: A timed take() keeps its place until its time is up
    points: 1
    requires: [permits]
    scenario: clock.ts#undisturbed
    clients:
      - {
          inTurn: 3,
          operations: [take, give, timedTake, sleep],
          values: { initial: [0], limit: [1] },
        }
      - { inTurn: 1, values: { initial: [0, 1], limit: [1], timeout: [1, 1000] } }
    hint: It returns true as soon as its permit comes, and false only when the time has passed.

  - id: timeouts
    name: A timeout loses no permit, and holds up nobody
    points: 2
    requires: [patience]
    clients:
      - { scripts: [[timedTake], [take], [give]], then: 1, values: { initial: [0], limit: [2] } }
    hint: A give() can come after the timeout, but before the waiter has the mutex back.
