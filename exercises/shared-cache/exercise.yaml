formatVersion: 1
title: A cache that computes each value once
entry: SharedCache
mayUse: [Mutex, Condition, Semaphore]
minutes: 35
options: { forbidSpinning: true }

hints:
  - A key is missing, in progress or ready. Write down what `get` does in each case, and which of those steps need the mutex.
  - Mark the key as in progress in the same critical section in which you found it missing. Then unlock, compute, and lock again to record how it went.
  - Wait in a loop for as long as your key is in progress. Take the mark off and wake the waiters in a `finally`, so that it happens after a throw too.

checks:
  - id: remembers
    name: Each key is computed once, and remembered
    points: 2
    clients:
      - { inTurn: 3, operations: [get], values: { compute: [returns] } }
    hint: A second get() of a key returns the first one's value.

  - id: shares
    name: Callers that come at once share one computation
    points: 2
    requires: [remembers]
    clients:
      - { threads: 3, operations: [get], values: { which: [0], compute: [returns] } }
    hint: A second caller can come after the first has found the key missing, and before it has stored the value.

  - id: others
    name: A slow computation holds up no other key
    points: 2
    requires: [shares]
    clients:
      - { inTurn: 3, operations: [get], values: { compute: [returns, is slow] } }
    hint: Which lock is held while compute() runs, or while a caller waits for it? Who else needs that lock?

  - id: retries
    name: Any value is remembered, and no failure is
    points: 1
    requires: [remembers]
    clients:
      - { inTurn: 4, operations: [get], values: { which: [0], compute: [returns, throws] } }
      - {
          inTurn: 2,
          operations: [get],
          awkward: true,
          values: { keys: [[a, b]], which: [0], compute: [returns] },
        }
    hint: After compute() has thrown, the key must be as if nobody had asked for it. After it has returned, the key is ready, whatever the value.

  - id: failure
    name: A failure leaves no caller behind
    points: 2
    requires: [shares]
    clients:
      - { threads: 2, operations: [get], values: { which: [0], compute: [returns, throws] } }
      - {
          inTurn: 3,
          operations: [get],
          values: { which: [0], compute: ["is slow, then throws", returns] },
        }
    hint: Two callers can be waiting when compute() throws. Both must go on, and only one at a time may compute.

  - id: spurious
    name: A wake-up for another reason does no harm
    points: 1
    requires: [shares]
    clients:
      - { scripts: [[get], [get], [get]], values: { compute: [returns] } }
      - {
          random: 6,
          inTurn: 5,
          wakeUps: 20,
          operations: [get, finish],
          values: { which: [0], compute: [is slow] },
        }
    options: { spuriousWakeups: 1 }
    hint: A caller can wake because another key is ready, or for no reason at all.
