formatVersion: 1
checks:
  - id: again
    name: Callers come straight back after failures, and any number of them can wait
    points: 2
    requires: [remembers]
    clients:
      - {
          inTurn: 2,
          operations: [get],
          awkward: true,
          values: { keys: [[a, b]], which: [0], compute: [throws] },
        }
      - { scripts: [[get, get], [get, get]], values: { which: [0], compute: [throws, returns] } }
      - {
          inTurn: 2,
          operations: [get],
          awkward: true,
          values: { keys: [[a, b]], which: [0], compute: ["is slow, then throws"] },
        }
      - { long: 300, operations: [get], values: { which: [0], compute: [throws] } }
      - {
          long: 20,
          crowd: 20,
          operations: [get, finish],
          values: { which: [0], compute: ["is slow, then throws"] },
        }
      - { long: 20, crowd: 20, operations: [get], values: { which: [0], compute: [is slow] } }
      - { random: 40, inTurn: 8, threads: 4, calls: 3, operations: [get, finish], awkward: true }
    hint: A caller can learn of a failure, and ask again, before the thread that failed has tidied up. Anything can be thrown.

  - id: nested
    name: compute() may ask for another key, and many keys can be in progress
    points: 1
    requires: [shares]
    clients:
      - { threads: 2, operations: [get], values: { compute: [gets the other key, throws] } }
      - { inTurn: 3, operations: [get], values: { compute: [gets the other key, is slow] } }
      - { random: 20, inTurn: 10, operations: [get, finish], values: { compute: [is slow] } }
      - { inTurn: 2, operations: [get], awkward: true, values: { compute: [is slow], result: [1] } }
      - { inTurn: 1, operations: [descend], awkward: true, values: { keys: [[a, b]] } }
      - { long: 20, crowd: 20, operations: [occupy] }
      - { random: 6, inTurn: 5, operations: [occupy, sweep], values: { count: [130] } }
    hint: The inner get() may have to wait for another thread, which must be able to finish. A call waits only for its own key.

  - id: keys
    name: Any string is a key, anything is a value, and each cache has its own
    points: 1
    requires: [remembers]
    clients:
      - { inTurn: 2, operations: [get], awkward: true, values: { compute: [returns] } }
      - { inTurn: 2, objects: 2, operations: [get], values: { which: [0], compute: [returns] } }
      - { scripts: [[get], [get]], objects: 2, values: { which: [0], compute: [is slow] } }
      - { random: 1, inTurn: 1, operations: [sweep] }
    options: { maxSteps: 20000000 }
    hint: A plain object already has keys such as "constructor", and a variable outside the class is shared by all caches. Nothing is ever forgotten.
