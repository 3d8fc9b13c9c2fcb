formatVersion: 1
title: A barrier from one-shot watches
entry: joinBarrier
mayUse: [Mutex, Condition, Semaphore]
minutes: 30
options: { forbidSpinning: true }

hints:
  - The watch can run at any moment after `size(watch)` has set it, even before your next line. What becomes of its wake-up if you are not asleep yet?
  - Either keep the watch from signalling until you are asleep, or wake yourself with something that remembers.
  - Hold one mutex from before you read the size until `wait()` gives it up, and have the watch lock the same one. Each time you wake, read the size again, with a new watch.

checks:
  - id: waits
    name: It joins, and returns only when the other client has joined
    points: 3
    scenario: rules.ts#tolerant
    clients:
      - { scripts: [[client]], values: { parties: [2] } }
    options: { allowRaces: true, forbidSpinning: false, maxStates: 20000 }
    hint: The other client is on another machine, so only the group can tell you that it has come.

  - id: last
    name: The last client to join does not wait
    points: 1
    requires: [waits]
    clients:
      - { scripts: [[client]], values: { parties: [1] } }
      - { scripts: [[remote, remote, client]], values: { parties: [3] } }
    hint: Once the group is full it never changes again, so no watch will fire.

  - id: rearms
    name: It keeps watching until the group is full, with no timeouts
    points: 2
    requires: [waits]
    scenario: rules.ts#untimed
    clients:
      - { inTurn: 3, crowd: 2, operations: [client, remote] }
    options: { forbidTimeouts: true }
    hint: A watch fires once, and says only that something has changed. Each client needs its own wake-up.

  - id: gap
    name: A join at any moment is noticed
    points: 2
    requires: [waits]
    clients:
      - { threads: 2, operations: [client, remote], values: { parties: [2] } }
      - { scripts: [[client], [remote, remote]], values: { parties: [3] } }
    hint: Find the last join in the trace. Was a watch set at that moment, and was anybody there to hear it?

  - id: spurious
    name: A spurious wake-up lets nobody through
    points: 2
    requires: [waits]
    clients:
      - { scripts: [[client], [remote]], values: { parties: [2] } }
      - { scripts: [[client], [remote, remote]], values: { parties: [3] } }
    options: { spuriousWakeups: 1 }
    hint: Condition.wait() may return although no watch has fired. An earlier watch is then still set.
