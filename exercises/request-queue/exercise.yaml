formatVersion: 1
title: One request at a time
entry: RequestQueue
mayUse: []
minutes: 25
options: { forbidSpinning: true }

hints:
  - Suppose that three calls come before the first reply. What exactly must the third one wait for?
  - Each call needs a promise that the request before it has ended, and must leave one for the call after it. It has to do that before its first `await`.
  - Keep the end of a chain of promises in a field. Add your `send` to it with `then`, and return that promise. Store as the new end a version of it that cannot reject.

checks:
  - id: replies
    name: A request is sent, and its caller gets the reply
    points: 1
    scenario: scenarios.ts#oneByOne
    args: [[a, b, b]]
    options: { forbidSpinning: false }
    hint: The promise from enqueue() gives what send() gave for that request, also when the queue has been idle.

  - id: in-order
    name: Requests go one at a time, in order
    points: 3
    requires: [replies]
    scenario: scenarios.ts#anyTime
    args: [[a, b, b, c], [succeeds]]
    hint: Several calls can be waiting when a reply comes. Only the oldest may go on.

  - id: prompt
    name: A caller does not wait for later requests
    points: 1
    requires: [in-order]
    scenario: scenarios.ts#prompt
    hint: The first caller's promise settles when its own request has ended, however long the next one takes.

  - id: failures
    name: A failure goes to its own caller, and the queue goes on
    points: 3
    requires: [in-order]
    scenario: scenarios.ts#anyTime
    args: [[a, b, c], [succeeds, rejects]]
    hint: Follow the rejection through every promise that you derive from it. Whom does it reach, and what does it skip?

  - id: throws
    name: A send() that throws at once is a failure like any other
    points: 1
    requires: [in-order]
    scenario: scenarios.ts#anyTime
    args: [[a, b, c], [succeeds, throws]]
    hint: There is then no promise to attach a handler to.

  - id: follow-up
    name: The code that handles a reply may enqueue more
    points: 2
    requires: [in-order]
    scenario: scenarios.ts#followUp
    args: [2, [succeeds]]
    hint: A call can come just after one request has ended, before the next has been sent or the queue has gone idle.
