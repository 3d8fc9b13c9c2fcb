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
    points: 2
    clients:
      - { inTurn: 3, values: { request: [a, b], when: [when idle], send: [replies] } }
    options: { forbidSpinning: false, maxStates: 20000 }
    hint: The promise from enqueue() gives what send() gave for that request, also when the queue has been idle.

  - id: in-order
    name: Requests go one at a time, in order
    points: 2
    requires: [replies]
    clients:
      - { inTurn: 3, values: { request: [a, b], when: [now], send: [replies soon] } }
    options: { forbidSpinning: false, maxStates: 20000 }
    hint: Several calls can be waiting when a reply comes. Only the oldest may go on.

  - id: prompt
    name: However slow the server, nobody polls, waits for a later request, or goes out of turn
    points: 2
    requires: [replies]
    clients:
      - { inTurn: 2, values: { request: [a], when: [now, later], send: [replies, hangs] } }
      - { inTurn: 3, values: { request: [a, b], when: [now, later], send: [replies] } }
    hint: The first caller's promise settles when its own request has ended, however long the next one takes. That one is not sent before then.

  - id: failures
    name: A failure goes to its own caller, and the queue goes on
    points: 2
    requires: [in-order]
    clients:
      - { inTurn: 3, values: { request: [a], when: [now], send: [replies, rejects] } }
      - { inTurn: 2, values: { request: [a], when: [later], send: [replies, rejects] } }
    hint: Follow the rejection through every promise that you derive from it. Whom does it reach, and what does it skip?

  - id: throws
    name: A send() that throws at once is a failure like any other
    points: 1
    requires: [in-order]
    clients:
      - { inTurn: 3, values: { request: [a], when: [now], send: [replies, throws] } }
      - { inTurn: 2, values: { request: [a], when: [later], send: [replies, throws] } }
    hint: There is then no promise to attach a handler to.

  - id: follow-up
    name: The code that handles a reply may enqueue more
    points: 2
    requires: [in-order]
    clients:
      - {
          inTurn: 2,
          values:
            { request: [a, b], when: [on hearing], hesitation: [0, 1, 2, 3, 4], send: [replies] },
        }
      - {
          inTurn: 3,
          values: { request: [a], when: [now, on hearing], hesitation: [0, 1], send: [replies] },
        }
    hint: A call can come just after one request has ended, before the next has been sent or the queue has gone idle.
