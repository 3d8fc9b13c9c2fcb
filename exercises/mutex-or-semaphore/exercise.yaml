formatVersion: 1
title: Mutex or binary semaphore
entry: Printer
mayUse: [Mutex, Condition, Semaphore, currentThread]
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
    clients:
      - { scripts: [[reserve, release], [reserve, release]] }
    options: { forbidSpinning: false, maxStates: 20000 }
    hint: The printer starts free, and a second thread sleeps until the first has released it.

  - id: owner
    name: Only the thread that has the printer can release it
    points: 1
    requires: [excludes]
    clients:
      - { inTurn: 5, crowd: 2, operations: [reserve, release, strayRelease] }
    hint: Does your kernel object know who took it? A release() by any other thread must change nothing.

  - id: nests
    name: The thread that has the printer can reserve it again
    points: 1
    requires: [excludes]
    clients:
      - { scripts: [[reserve, reserve, release, release], [reserve, release]] }
    options: { forbidSpinning: false, maxStates: 20000 }
    hint: A thread must not wait for itself, and the printer is free only after the last release().

  - id: signals
    name: waitForPaper() returns after another thread's paperLoaded()
    points: 2
    clients:
      - { scripts: [[waitForPaper], [paperLoaded]] }
    options: { spuriousWakeups: 1, forbidSpinning: false, maxStates: 20000 }
    hint: One thread waits and a different one signals, in either order. At first there is no signal.

  - id: merges
    name: A wait uses its signal up, and early signals count as one
    points: 1
    requires: [signals]
    clients:
      - { inTurn: 5, operations: [paperLoaded, waitForPaper] }
    hint: How many permits can your semaphore hold? A thread that finds no signal sleeps.
