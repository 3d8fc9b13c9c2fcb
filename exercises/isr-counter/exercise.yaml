formatVersion: 1
title: A counter shared with an interrupt handler
entry: SharedCounter
minutes: 25
# Only the final value is judged, so read() needs no lock, and a race counts by the harm that it does.
options: { allowRaces: true }

hints:
  - Split each update into its read and its write. What is left in the counter if the handler runs between the two?
  - On one CPU, the interrupted thread cannot take a step until the handler returns. So the handler must never wait for something that a thread may hold while interrupts are on.
  - Either make the update a single step that nothing can split, or shut out both this CPU's interrupts and the other CPU while you make it, in the handler as well.

checks:
  - id: adds
    name: It starts at 0 and adds up
    points: 1
    clients:
      - { inTurn: 4, operations: [addOne, addTwo] }
      - { inTurn: 2, objects: 2, operations: [addOne, addTwo] }
    hint: With one thread and no interrupt, read() returns the sum of what was added to this counter.

  - id: threads
    name: Two threads lose no update
    points: 2
    requires: [adds]
    clients:
      - { threads: 2, operations: [addOne, addTwo] }
    options: { cpus: 1 }
    hint: Look in the trace for a value that was read, changed by another thread, and then written over.

  - id: interrupt
    name: An interrupt loses no update, on one CPU
    points: 3
    requires: [adds]
    clients:
      - { scripts: [[addOne], [onInterrupt]] }
      - { scripts: [[addTwo], [onInterrupt]] }
    options: { cpus: 1 }
    hint: The handler can start between any two steps of a thread. It cannot sleep, and the thread cannot run until it returns.

  - id: unmasks
    name: Every call leaves interrupts as it found them
    points: 1
    requires: [interrupt]
    scenario: rules.ts#masking
    clients:
      - { inTurn: 2 }
      - { threads: 2, values: { masks: [false] } }
    options: { cpus: 1 }
    hint: Whatever masks interrupts must undo that on every way out of the method, with the key that it was given.

  - id: two-cpus
    name: An interrupt loses no update, on two CPUs
    points: 2
    requires: [interrupt]
    clients:
      - { threads: 3, operations: [addOne, addTwo, onInterrupt] }
    options: { cpus: 2 }
    hint: Masking interrupts on one CPU does not stop the handler from running on the other.

  - id: reads
    name: read() may be called at any time
    points: 1
    requires: [interrupt]
    clients:
      - { inTurn: 1, threads: 2 }
      - { scripts: [[read], [addTwo, read], [onInterrupt]] }
    options: { cpus: 1 }
    hint: An interrupt or another thread can come in the middle of read() too. That must neither hang nor change the final value.
