formatVersion: 1
title: Event flags, with none lost
entry: EventTask
mayUse: [EventFlags, Semaphore, Atomic, Spinlock, irqLock, irqUnlock]
minutes: 15
options: { forbidSpinning: true, cpus: 1 }

hints:
  - Try an interrupt in each gap of `serve`, once with the flag that is being served and once with another. Is that flag still on, or about to be handled, afterwards?
  - Turning a flag off is safe only if a call of `handle` with that flag is still to come.
  - Turn off exactly the bits that the wait returned, and do it before you call `handle`.

checks:
  - id: wakes
    name: A raised flag wakes the thread, and is handled once
    points: 3
    scenario: rules.ts#served
    clients:
      - { inTurn: 3, values: { bits: [1, 4] } }
    hint: serve() sleeps until there is a flag, and a flag that has been handled is no longer pending.

  - id: pending
    name: Flags wait until they are asked for
    points: 2
    requires: [wakes]
    clients:
      - { inTurn: 5, operations: [raise, serve] }
    hint: Flags can be raised before serve() is called. It takes all of those in its mask, and leaves the others.

  - id: unmasked
    name: handle() runs with interrupts on
    points: 1
    requires: [wakes]
    scenario: rules.ts#served
    clients:
      - { inTurn: 2, values: { isSlow: [true] } }
    hint: Keeping interrupts out for the whole of handle() loses no flag, but stalls every device.

  - id: again
    name: A flag that is raised again is not lost
    points: 2
    requires: [wakes]
    scenario: rules.ts#served
    clients:
      - { scripts: [[raise, raise, raise]], values: { bits: [1] } }
    hint: Find the last interrupt in the trace. What turned its flag off, and did a call of handle() begin after it?

  - id: other
    name: Serving one flag does not lose another
    points: 2
    requires: [wakes]
    scenario: rules.ts#served
    clients:
      - { scripts: [[raise, raise, raise]], values: { bits: [1, 2, 4] } }
    hint: A second flag can be raised after the wait has returned. It is not among the bits that you were given.
