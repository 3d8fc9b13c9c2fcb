formatVersion: 1
title: Mutex or binary semaphore
entry: Printer
mayUse: [Mutex, Condition, Semaphore]
minutes: 15
options: { forbidSpinning: true }

hints:
  - For each pair of methods, ask whether the thread that calls the second is the one that called the first.
  - Which of the two objects can start out empty? Which can tell a stranger from the thread that holds it?
  - Each method is one line. One pair needs a `Mutex`, and the other a `Semaphore` with the right count and limit.

checks:
  - id: excludes
    name: One thread at a time has the printer
    points: 1
    scenario: scenarios.ts#share
    args: [2, 1]
    hint: The printer starts free, and a second thread sleeps until the first has released it.

  - id: owner
    name: Only the thread that has the printer can release it
    points: 1
    requires: [excludes]
    scenario: scenarios.ts#strayRelease
    hint: Does your kernel object know who took it?

  - id: nests
    name: The thread that has the printer can reserve it again
    points: 1
    requires: [excludes]
    scenario: scenarios.ts#nested
    args: [2]
    hint: A thread must not wait for itself, and the printer is free only after the last release().

  - id: signals
    name: waitForPaper() returns after another thread's paperLoaded()
    points: 2
    scenario: scenarios.ts#refill
    args: [2, false]
    options: { spuriousWakeups: 1 }
    hint: One thread waits and a different one signals, in either order. At first there is no signal.

  - id: merges
    name: Signals that nobody has waited for count as one
    points: 1
    requires: [signals]
    scenario: scenarios.ts#repeated
    args: [2]
    hint: How many permits can your semaphore hold?
