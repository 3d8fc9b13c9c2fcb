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
    points: 1
    scenario: scenarios.ts#inTurn
    args: [[a, b, a, zero, nothing, zero, nothing, b], 0]
    hint: A second get() of a key returns the first one's value, whatever that value is.

  - id: shares
    name: Callers that come at once share one computation
    points: 2
    requires: [remembers]
    scenario: scenarios.ts#callers
    args: [{ threads: [[a], [a], [a]] }]
    hint: A second caller can come after the first has found the key missing, and before it has stored the value.

  - id: others
    name: A slow computation holds up no other key
    points: 2
    requires: [shares]
    scenario: scenarios.ts#slowKey
    hint: Which lock is held while compute() runs, or while a caller waits for it? Who else needs that lock?

  - id: retries
    name: A failure is reported, and not remembered
    points: 1
    requires: [remembers]
    scenario: scenarios.ts#inTurn
    args: [[a, a, a, a], 2]
    hint: After compute() has thrown, the key must be as if nobody had asked for it.

  - id: failure
    name: A failure leaves no caller behind
    points: 3
    requires: [shares]
    scenario: scenarios.ts#callers
    args: [{ threads: [[a], [a], [a]], failures: 1 }]
    hint: Two callers can be waiting when compute() throws. Both must go on, and only one at a time may compute.

  - id: spurious
    name: A wake-up for another reason does no harm
    points: 1
    requires: [shares]
    scenario: scenarios.ts#callers
    args: [{ threads: [[a], [a], [b]] }]
    options: { spuriousWakeups: 1 }
    hint: A caller can wake because another key is ready, or for no reason at all.
