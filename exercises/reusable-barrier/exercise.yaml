formatVersion: 1
title: A barrier for many rounds
entry: Barrier
mayUse: [Mutex, Condition, Semaphore]
minutes: 30
options: { forbidSpinning: true }

hints:
  - Get one round right first. Then suppose that the last thread to arrive runs on and arrives again, before any other has woken. What do the others see?
  - The count of arrivals must start again for the next round, so a sleeper cannot use it to tell that its own round is over. It needs something that stays true until it has looked.
  - Give each round a number. Note it when you arrive, and sleep for as long as it is still the current one. The last thread to arrive starts the next round.

checks:
  - id: meet
    name: Two threads wait for each other
    points: 2
    clients:
      - { scripts: [[arrive], [arrive]], values: { parties: [2] } }
    options: { forbidSpinning: false, allowRaces: true, maxStates: 20000 }
    hint: The first thread to arrive stays until the second has come, and then both leave.

  - id: sleeps
    name: A thread that is early sleeps
    points: 1
    requires: [meet]
    clients:
      - { inTurn: 3 }
    hint: A waiting thread should use no processor time at all.

  - id: three
    name: The last to arrive lets everybody go
    points: 1
    requires: [meet]
    clients:
      - { scripts: [[arrive], [arrive], [arrive]], values: { parties: [3] } }
    options: { forbidSpinning: false, maxStates: 20000 }
    hint: More than one thread can be asleep when the last arrives.

  - id: alone
    name: A single party never waits
    points: 1
    requires: [meet]
    clients:
      - { inTurn: 3, values: { parties: [1] } }
    hint: The first thread to arrive can also be the last.

  - id: again
    name: A fast thread cannot disturb the round before
    points: 3
    requires: [meet]
    scenario: rules.ts#unnumbered
    clients:
      - { threads: 2, calls: 3, values: { parties: [2] } }
      - { threads: 3, calls: 2, values: { parties: [3] } }
    hint: Find the thread that arrives again while another has not yet left. What does it change, or take, that was meant for the other?

  - id: spurious
    name: A spurious wake-up lets nobody through
    points: 2
    requires: [meet]
    clients:
      - { threads: 2, calls: 2, values: { parties: [2] } }
    options: { spuriousWakeups: 1 }
    hint: Condition.wait() may return although nobody signalled. How does your thread know that its round is over?
