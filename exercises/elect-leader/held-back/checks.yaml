formatVersion: 1
checks:
  - id: id-zero
    name: Any id can win, in any election, however many candidates come
    points: 1
    requires: [first-wins]
    clients:
      - { threads: 2, then: 1, awkward: true }
      - { inTurn: 3, objects: 2 }
      - { threads: 2, calls: 2, values: { id: [1, 2] } }
      - { threads: 4, values: { id: [1, 2] } }
      - { rivals: 1 }
      - { long: 300 }
      - { random: 2, inTurn: 300 }
    options: { lockFree: true, maxStates: 200000 }
    hint: The value that stands for "nobody yet" must not be a possible id. An election stays settled for ever, and a new one starts afresh.
