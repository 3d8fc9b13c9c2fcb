formatVersion: 1
title: A bounded buffer
entry: BoundedBuffer
mayUse: [Mutex, Condition, Semaphore]
minutes: 30
options: { forbidSpinning: true }

hints:
  - There are two reasons to wait, and two events that end a wait. Which call makes which waiter's wish come true?
  - With a monitor, ask whom each `signal()` can wake. With semaphores, ask what a sleeping thread is still holding.
  - Either give producers and consumers a condition each, and test in a loop. Or count the free slots in one semaphore and the items in another, and take the mutex only after the semaphore.

checks:
  - id: order
    name: Items come out once each, in the order in which they went in
    points: 3
    clients:
      - {
          scripts: [[put, put, put], [take, take, take]],
          values: { capacity: [1, 2], item: [1, 2, 3] },
        }
    options: { forbidSpinning: false, maxStates: 20000 }
    hint: take() must wait for an item, and put() must wait for room. Neither may give up.

  - id: sleeps
    name: put() sleeps just when it is full, and take() when it is empty
    points: 1
    requires: [order]
    clients:
      - { inTurn: 6, crowd: 2, values: { capacity: [1, 3], item: [1] } }
    hint: The buffer holds exactly its capacity, and a waiting thread uses no processor time.

  - id: values
    name: Any value can be an item
    points: 1
    requires: [order]
    clients:
      - { scripts: [[put, put], [take, take]], awkward: true, values: { capacity: [2] } }
    options: { forbidSpinning: false, maxStates: 20000 }
    hint: No value can stand for an empty slot, since a producer may put that very value.

  - id: consumers
    name: Several consumers share the items
    points: 2
    requires: [order]
    clients:
      - { scripts: [[put, put], [take], [take]] }
    hint: Follow each wake-up. Does it reach a thread that can go on, and is the item still there when that thread runs?

  - id: producers
    name: Several producers share the room
    points: 2
    requires: [order]
    clients:
      - { scripts: [[put], [put], [take, take]] }
      - { scripts: [[put, put], [put], [take, take]], values: { capacity: [1] } }
    hint: Follow each wake-up. Does it reach a thread that can go on, and is the room still there when that thread runs?

  - id: spurious
    name: A spurious wake-up lets nobody through
    points: 1
    requires: [order]
    clients:
      - { threads: 2, calls: 2, values: { capacity: [1], item: [1] } }
      - { random: 6, inTurn: 6, wakeUps: 20 }
    options: { spuriousWakeups: 2 }
    hint: Condition.wait() may return although nobody signalled, and more than once.
