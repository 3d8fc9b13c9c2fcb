formatVersion: 1
checks:
  - id: mixed
    name: Calls come at any moment, even from send(), with any reply and any failure
    points: 2
    requires: [in-order]
    clients:
      - { inTurn: 2, values: { request: [a] } }
      - { inTurn: 3, values: { request: [a], when: [now, later], send: [replies, rejects] } }
      - { inTurn: 3, values: { request: [a], when: [now, later], send: [replies, throws] } }
      - {
          inTurn: 3,
          values: { request: [a], when: [now, on hearing, inside send], send: [replies, throws] },
        }
      - {
          inTurn: 2,
          values:
            {
              request: [a],
              when: [now, on answering, inside send],
              hesitation: [1, 2, 3, 4, 5, 6],
              send: [replies, rejects, throws],
            },
        }
      - {
          inTurn: 2,
          awkward: true,
          values: { when: [now], hesitation: [0], send: [replies], error: [a new one] },
        }
      - {
          inTurn: 2,
          awkward: true,
          values:
            {
              request: [a],
              when: [now],
              hesitation: [0],
              send: [rejects, throws],
              reply: [a new one],
            },
        }
      - { long: 300, values: { when: [now], send: [rejects] } }
      - { long: 300, values: { when: [now], send: [throws] } }
      - { random: 80, inTurn: 8, awkward: true, values: { copies: [0] } }
      - { random: 6, inTurn: 100, awkward: true, values: { copies: [0] } }
      - { random: 12, inTurn: 5, values: { when: [now, later, on hearing, when idle] } }
      - { long: 40, values: { when: [inside send], send: [has replied] } }
    options: { maxSteps: 5000000 }
    hint: A call can come while send() is running. Failures can come one after another, and any value can be the error.

  - id: separate
    name: Two queues have nothing in common, and a long queue keeps its order
    points: 1
    requires: [in-order]
    clients:
      - { inTurn: 3, values: { queues: [2], request: [a], when: [now], send: [replies, hangs] } }
      - { long: 300, values: { when: [now], send: [replies] } }
      - { long: 300, values: { when: [on answering], send: [replies] } }
      - { long: 300, values: { when: [when idle], send: [replies] } }
      - {
          long: 60,
          values: { request: [a], when: [now, on answering, inside send], send: [replies] },
        }
      - { random: 8, inTurn: 60, values: { queues: [2], send: [replies], copies: [0] } }
    hint: A request waits only for earlier requests of its own queue.
