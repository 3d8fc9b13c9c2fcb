formatVersion: 1
title: Survive an oops, halt on a panic
entry: FatalPolicy
mayUse: [haltSystem, Atomic, Spinlock, irqLock, irqUnlock]
minutes: 25

hints:
  - Write down the one case that the system survives, and halt in every other. A list of the cases that halt will miss one.
  - "`error.thread` is `undefined` when an interrupt handler failed, and `error.essential` is true for the main thread. `haltSystem` never returns, so it comes last."
  - Two CPUs can be in `handle` at once, and each has masked only its own interrupts. `Atomic.add` counts, and returns the old value, in one step.

checks:
  - id: survives
    name: A worker's oops is logged, and the rest go on
    points: 1
    clients:
      - { inTurn: 2, operations: [oops], values: { limit: [3] } }
    hint: Log the reason once, leave the motors running, and return.

  - id: panic
    name: A panic stops the motors and halts
    points: 2
    requires: [survives]
    clients:
      - { inTurn: 2, operations: [oops, panic], values: { limit: [3] } }
    hint: The kernel halts after a panic in any case, but it knows nothing of motors. Nothing runs after haltSystem().

  - id: other-reasons
    name: Every other reason halts too
    points: 1
    requires: [panic]
    clients:
      - { inTurn: 2, operations: [oops, error, overflow, exception], values: { limit: [3] } }
    hint: For these reasons the kernel does not halt by itself. Halt with the error's own reason, which may be 0.

  - id: no-worker
    name: An oops in main or in an interrupt handler halts safely
    points: 2
    requires: [panic]
    clients:
      - { inTurn: 2, operations: [oops, oopsInMain, oopsInHandler], values: { limit: [3] } }
    hint: The reason alone does not say whether the system can go on. Who failed?

  - id: limit
    name: One oops too many halts
    points: 1
    requires: [panic]
    clients:
      - { inTurn: 4, operations: [oops] }
    hint: With a limit of 2, the first two are survived and the third is not.

  - id: two-cpus
    name: Oopses on two CPUs at once are both counted
    points: 2
    requires: [limit]
    clients:
      - { threads: 2, then: 1, operations: [oops], values: { limit: [1, 2] } }
    hint: Masked interrupts do not stop another CPU. Look for a count that changes between its read and its use.
