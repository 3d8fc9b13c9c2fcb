formatVersion: 1
title: Start the drivers in a table
entry: startDrivers
minutes: 45
# On one CPU a handler is never split by the thread, so a race counts by the harm that it does.
options: { cpus: 1, allowRaces: true }

hints:
  - "`[...drivers]` is an array in the linker's order, and `sort` keeps that order among equals. Give it a comparison of numbers."
  - A line has one handler, and a second `connectIrq` replaces the first. Keep a list of the ready drivers of each line, and connect a handler that goes through it.
  - On a shared line, the second device can interrupt before its driver is in the list. `disableIrq` holds an interrupt back without losing it. Remember the first driver when the second one's `init` fails.

checks:
  - id: initialises
    name: Each driver is initialised once, the lowest priority number first
    points: 2
    scenario: rules.ts#order
    clients:
      - { scripts: [[start]] }
    hint: The linker's order goes by name, and knows nothing of priorities.

  - id: ties
    name: Priorities are numbers, and equals keep the linker's order
    points: 1
    requires: [initialises]
    scenario: rules.ts#ties
    clients:
      - { scripts: [[start]] }
    hint: 9 comes before 10. The linker's order is not alphabetical, and you need not work it out, since the section is in it already.

  - id: interrupts
    name: Every interrupt finds its driver ready
    points: 2
    requires: [initialises]
    scenario: rules.ts#ownLines
    clients:
      - { scripts: [[start]] }
    hint: An interrupt may be waiting at the moment you enable its line. Whatever masks interrupts must unmask them.

  - id: early
    name: A driver's interrupts work before the next driver starts
    points: 1
    requires: [interrupts]
    scenario: rules.ts#waits
    clients:
      - { scripts: [[start]] }
    hint: This init() waits for an interrupt of an earlier driver. That line must be enabled by then.

  - id: failures
    name: A driver that failed is never called, and the others work
    points: 1
    requires: [interrupts]
    scenario: rules.ts#failures
    clients:
      - { scripts: [[start]] }
    hint: A broken device may interrupt all the same. The drivers after it must still start, and interrupts must end up on. Line 0 is a line.

  - id: shared
    name: Drivers that share a line miss no interrupt
    points: 2
    requires: [interrupts]
    scenario: rules.ts#shared
    clients:
      - { scripts: [[start]] }
    hint: The line is already enabled when the second driver starts. What if its device interrupts just as init() returns?
