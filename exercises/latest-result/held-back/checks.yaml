formatVersion: 1
checks:
  - id: three
    name: Any number of searches can end in any order, and find anything
    points: 2
    requires: [shows]
    clients:
      - { inTurn: 3, operations: [type], values: { query: [c], search: [quick, slow] } }
      - { scripts: [[type, type]], values: { search: [quick], workers: [1, 2] } }
      - {
          inTurn: 2,
          operations: [type],
          awkward: true,
          values: { search: [quick], finds: [a new object], again: [never] },
        }
      - {
          inTurn: 2,
          operations: [type],
          awkward: true,
          values: { query: [c], search: [quick], again: [never] },
        }
      - { scripts: [[type]], values: { search: [quick], again: [at once] } }
      - {
          scripts: [[type, type]],
          values: { query: [c], search: [quick], again: [from show, never] },
        }
      - { long: 20, values: { search: [slow] } }
      - { long: 300, values: { query: [c, ca, cat], search: [slow], workers: [2] } }
      - {
          random: 25,
          inTurn: 30,
          threads: 2,
          calls: 6,
          awkward: true,
          values: { workers: [200, 1, 2] },
        }
    hint: A result can be out of date by any number of requests. Any string is a query, and any value is a result.

  - id: separate
    name: Two boxes have nothing in common
    points: 1
    requires: [shows]
    clients:
      - { scripts: [[type], [type]], objects: 2, values: { search: [slow, quick] } }
    hint: A request in one box does not outdate a request in another.
