formatVersion: 1
checks:
  - id: three
    name: Three searches can end in any order
    points: 2
    requires: [shows]
    scenario: scenarios.ts#anyOrder
    args: [[c, ca, c]]
    hint: A result can be out of date by more than one request.

  - id: separate
    name: Two boxes have nothing in common
    points: 1
    requires: [shows]
    scenario: scenarios.ts#twoBoxes
    hint: A request in one box does not outdate a request in another.
