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
    points: 1
    scenario: scenarios.ts#order
    hint: The linker's order goes by name, and knows nothing of priorities. 9 comes before 10.

  - id: ties
    name: Drivers of one priority keep the linker's order
    points: 1
    requires: [initialises]
    scenario: scenarios.ts#ties
    hint: The linker's order is not alphabetical. You need not work it out, since the section is in it already.

  - id: interrupts
    name: Every interrupt finds its driver ready
    points: 2
    requires: [initialises]
    scenario: scenarios.ts#ownLines
    hint: An interrupt may be waiting at the moment you enable its line. Line 0 is a line.

  - id: early
    name: A driver's interrupts work before the next driver starts
    points: 1
    requires: [interrupts]
    scenario: scenarios.ts#waitsForBus
    hint: This init() waits for an interrupt of an earlier driver. That line must be enabled by then.

  - id: failures
    name: A driver that failed is never called, and interrupts end up on
    points: 1
    requires: [interrupts]
    scenario: scenarios.ts#oneFails
    hint: A broken device may interrupt all the same. The drivers after it must still start, and whatever masks interrupts must unmask them.

  - id: shared
    name: Drivers that share a line miss no interrupt
    points: 3
    requires: [interrupts]
    scenario: scenarios.ts#sharedLine
    hint: The line is already enabled when the second driver starts. What if its device interrupts just as init() returns?
