formatVersion: 1
title: Priority inversion under a deadline
entry: SampleLog
minutes: 25

hints:
  - When the control thread is late, look at who has the processor, and at who has the bus.
  - The kernel can lend a priority only to a thread that it knows to be in the way. Which kernel object has an owner?
  - Guard `store` and `load` with a `Mutex`. Keep what `load` returned in a local variable, and unlock before you call `send`.

checks:
  - id: bus
    name: Every sample gets through, with one thread on the bus at a time
    points: 2
    clients:
      - { threads: 2, operations: [record, upload], values: { stored: [1], deadlines: [false] } }
    hint: The control thread can arrive in the middle of load().

  - id: short-hold
    name: The control thread does not wait for the radio
    points: 2
    requires: [bus]
    clients:
      - { threads: 2, operations: [record, upload], values: { stored: [1] } }
    hint: What is the uploader doing while the control thread waits, and does that need the bus?

  - id: inversion
    name: The control thread does not wait for a less urgent thread
    points: 2
    requires: [short-hold]
    clients:
      - {
          threads: 3,
          operations: [record, upload, film],
          values: { stored: [1], recordAt: [1, 2], filmAt: [1, 2, 3] },
        }
    hint: The camera does not use the bus. Why does it get to run while the control thread waits?

  - id: bystanders
    name: Threads that do not use the bus are not held up
    points: 1
    requires: [inversion]
    clients:
      - { threads: 4, values: { stored: [1], recordAt: [2], filmAt: [8], ringAt: [1, 5] } }
    hint: The alarm must always run at once, and the uploader must be back at its own priority when it sends.
