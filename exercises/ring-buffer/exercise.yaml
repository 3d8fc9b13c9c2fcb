formatVersion: 1
title: A driver's ring buffer
entry: Receiver
mayUse: [Semaphore, Atomic, Spinlock, irqLock, irqUnlock, Mutex]
minutes: 35
options: { forbidSpinning: true, cpus: 1 }

hints:
  - List your fields, and note for each whether the handler writes it, the thread, or both. Which of them does the other side read?
  - Let a semaphore count the bytes that are waiting, so that `take(timeout)` is all the waiting that `read` does. Give it only when the byte is in its slot.
  - The handler also has to know whether there is room. Keep a count under a `Spinlock`, or count the free slots with a second semaphore. A slot is free only after its byte has been read.

checks:
  - id: order
    name: Bytes come out in the order in which they came
    points: 2
    clients:
      - { inTurn: 3, operations: [onByte, poll], values: { capacity: [4] } }
    hint: Each byte is read once, oldest first. With no byte waiting, read(NO_WAIT) returns undefined.

  - id: full
    name: It holds any bytes, as many as its capacity, and drops the rest
    points: 2
    requires: [order]
    clients:
      - { inTurn: 7, operations: [onByte, poll], values: { capacity: [1, 3], byte: [1] } }
      - { inTurn: 5, operations: [onByte, poll], values: { capacity: [2], byte: [0, 255] } }
    hint: The last slot can be used, and a dropped byte must change nothing. 0 and 255 are bytes too.

  - id: timeout
    name: An empty buffer makes read() wait for as long as it was told
    points: 2
    requires: [order]
    scenario: rules.ts#clocked
    clients:
      - { inTurn: 4, operations: [onByte, timedRead], values: { capacity: [1, 2], byte: [1] } }
      - {
          inTurn: 2,
          operations: [onByte, read, timedRead],
          values: { capacity: [1], byte: [1], timeout: [0, 1] },
        }
    hint: read() gives up only after its timeout, whatever bytes were read or dropped before. It leaves interrupts on, on every way out.

  - id: one-cpu
    name: A byte may come at any moment, on one CPU
    points: 2
    requires: [order]
    clients:
      - { scripts: [[onByte, onByte, onByte], [read, read, read]], values: { byte: [1, 2, 3] } }
    hint: The handler can run between any two steps of read(), and while the reader sleeps.

  - id: late
    name: A byte that comes as the wait times out is kept
    points: 1
    requires: [timeout]
    clients:
      - {
          scripts: [[onByte, onByte], [timedRead, timedRead, read]],
          then: 1,
          values: { capacity: [2] },
        }
    hint: After a timeout, the bytes and the permits must still agree.

  - id: two-cpus
    name: A byte may come at any moment, on two CPUs
    points: 2
    requires: [one-cpu]
    clients:
      - {
          scripts: [[onByte, onByte, onByte], [read, read, read]],
          values: { capacity: [2], byte: [1, 2, 3] },
        }
    options: { cpus: 2 }
    hint: The reader can now run in the middle of the handler, as soon as it has been woken.
