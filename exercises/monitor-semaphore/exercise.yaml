formatVersion: 1
title: A semaphore from a monitor
entry: MonitorSemaphore
mayUse: [Mutex, Condition]
minutes: 30
options: { forbidSpinning: true }

hints:
  - Write down, as a test on your fields, when a thread may leave `wait()`. Which lock must it hold for that test to stay true until it acts on it?
  - A thread that returns from `Condition.wait()` knows only that it holds the mutex again. Another thread may have been there first, or nobody may have signalled at all.
  - Let one field be the number of free permits, never below 0. Test it again after every wake-up, and take the permit only once you have seen it.

checks:
  - id: permits
    name: Each wait() takes one permit, and each signal() adds one
    points: 2
    clients:
      - { scripts: [[wait], [signal]], values: { initial: [0] } }
    options: { forbidSpinning: false, maxStates: 20000 }
    hint: A permit comes from the constructor or from signal(), is kept until someone wants it, and lets exactly one wait() return.

  - id: sleeps
    name: A thread without a permit sleeps until one arrives
    points: 2
    clients:
      - { inTurn: 5, crowd: 1 }
    hint: A waiting thread should use no processor time at all, and must not keep signal() out.

  - id: wake-ups
    name: Nobody sleeps on while a permit is free
    points: 2
    requires: [permits]
    clients:
      - { inTurn: 3, scripts: [[signal, signal]], values: { initial: [0] } }
    hint: Follow each signal() in the trace. Whom does it wake, and what does that thread see when it runs?

  - id: barging
    name: A newcomer and a woken thread never share a permit
    points: 2
    requires: [permits]
    clients:
      - { threads: 3, calls: 2, values: { initial: [0, 1] } }
    hint: A woken thread has to lock the mutex again, and another thread can get it first.

  - id: spurious
    name: A spurious wake-up lets nobody through
    points: 2
    requires: [permits]
    clients:
      - { scripts: [[wait, wait], [signal, signal]], values: { initial: [0] } }
      - { scripts: [[wait], [wait], [signal, signal]], values: { initial: [0] } }
    options: { spuriousWakeups: 1, forbidSpinning: false, maxStates: 20000 }
    hint: Condition.wait() may return although nobody signalled. What does your thread know for certain at that point?
