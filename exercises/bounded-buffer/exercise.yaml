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
    points: 2
    scenario: scenarios.ts#stream
    args: [[1, 2], 3]
    options: { forbidSpinning: false, maxStates: 20000 }
    hint: take() must wait for an item, and put() must wait for room. Neither may give up.

  - id: sleeps
    name: put() sleeps just when it is full, and take() when it is empty
    points: 1
    requires: [order]
    scenario: scenarios.ts#fillAndDrain
    args: [[1, 3]]
    hint: The buffer holds exactly its capacity, and a waiting thread uses no processor time.

  - id: values
    name: Any value can be an item
    points: 1
    requires: [order]
    scenario: scenarios.ts#oddValues
    hint: No value can stand for an empty slot, since a producer may put that very value.

  - id: consumers
    name: Several consumers share the items
    points: 2
    requires: [order]
    scenario: scenarios.ts#crowd
    args:
      - - { capacity: 1, producers: [2], consumers: [1, 1] }
        - { capacity: 2, producers: [2], consumers: [1, 1] }
        - { capacity: 2, stock: 2, producers: [1], consumers: [1, 1] }
    hint: Follow each wake-up. Does it reach a thread that can go on, and is the item still there when that thread runs?

  - id: producers
    name: Several producers share the room
    points: 2
    requires: [order]
    scenario: scenarios.ts#crowd
    args:
      - - { capacity: 1, stock: 1, producers: [1, 1], consumers: [2] }
        - { capacity: 2, stock: 2, producers: [1, 1], consumers: [2] }
        - { capacity: 2, producers: [1, 1], consumers: [1] }
    hint: Follow each wake-up. Does it reach a thread that can go on, and is the room still there when that thread runs?

  - id: spurious
    name: A spurious wake-up lets nobody through
    points: 2
    requires: [order]
    scenario: scenarios.ts#crowd
    args: [[{ capacity: 1, producers: [2], consumers: [2] }]]
    options: { spuriousWakeups: 2 }
    hint: Condition.wait() may return although nobody signalled, and more than once.
