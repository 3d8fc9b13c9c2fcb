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
    points: 1
    scenario: scenarios.ts#handOver
    args: [[0, 2]]
    options: { forbidSpinning: false, maxStates: 20000 }
    hint: take() returns true with a permit. With NO_WAIT and no permit, it returns false at once.

  - id: limit
    name: The limit caps the spare permits, and only those
    points: 2
    requires: [permits]
    scenario: scenarios.ts#capped
    args: [[{ limit: 2, waiters: 0, gives: 3 }, { limit: 1, waiters: 2, gives: 4 }]]
    hint: A permit that a waiting thread is owed is not spare, even if that thread has not run yet.

  - id: order
    name: Waiters are served in the order in which they came
    points: 2
    requires: [permits]
    scenario: scenarios.ts#line
    args: [[{ queued: 3, late: [], gives: 2 }]]
    hint: Woken threads run in any order. And who wakes the next in line?

  - id: barging
    name: A newcomer does not jump the queue
    points: 2
    requires: [permits]
    scenario: scenarios.ts#line
    args: [[{ queued: 1, late: [forever], gives: 1 }, { queued: 1, late: [0], gives: 1 }]]
    hint: A newcomer can get the mutex between a give() and the thread that it woke.

  - id: spurious
    name: A spurious wake-up changes nobody's place
    points: 1
    requires: [permits]
    scenario: scenarios.ts#line
    args: [[{ queued: 2, late: [], gives: 1 }]]
    options: { spuriousWakeups: 2 }
    hint: A thread that waits again goes to the back of the condition's queue. Whom does signal() wake then?

  - id: patience
    name: A timed take() keeps its place until its time is up
    points: 1
    requires: [permits]
    scenario: clock.ts#patience
    args: [20]
    hint: It returns true as soon as its permit comes, and false only when the time has passed.

  - id: timeouts
    name: A timeout loses no permit, and holds up nobody
    points: 2
    requires: [patience]
    scenario: scenarios.ts#line
    args: [[{ queued: 0, late: [5, forever], gives: 1 }]]
    hint: A give() can come after the timeout, but before the waiter has the mutex back.
