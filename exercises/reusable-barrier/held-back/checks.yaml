formatVersion: 1
checks:
  - id: crowd
    name: Three, four or five threads meet in any order
    points: 1
    requires: [meet]
    scenario: ../rules.ts#unnumbered
    clients:
      - { threads: 4, calls: 2, values: { parties: [4] } }
      - { threads: 5, values: { parties: [5] } }
      - { threads: 3, calls: 4, values: { parties: [3] } }
    hint: Several threads can be in the next round while several others are still leaving this one.

  - id: long
    name: It lasts for many rounds, with any number of parties
    points: 2
    requires: [meet]
    clients:
      - { threads: 2, calls: 12, values: { parties: [2] } }
      - { long: 300, threads: 2 }
      - { long: 33000, values: { parties: [2] } }
      - { long: 3, threads: 2, awkward: true }
      - { random: 1, inTurn: 410, values: { parties: [200] } }
      - { random: 2, inTurn: 200, values: { parties: [64, 65] } }
      - { inTurn: 3, objects: 2, wakeUps: 1, values: { parties: [2] } }
      - { random: 3, inTurn: 7, wakeUps: 20 }
      - { long: 3, wakeUps: 1, values: { parties: [5, 20] } }
    hint: After each round the barrier must be as good as new. Is anything left over, used up, or too small?

  - id: separate
    name: Two barriers have nothing in common
    points: 1
    requires: [meet]
    clients:
      - { inTurn: 4, objects: 2 }
      - { random: 10, inTurn: 40, objects: 2, values: { parties: [2, 3] } }
    hint: An arrival at one barrier must not count at another.

  - id: spurious-again
    name: Repeated spurious wake-ups let nobody through
    points: 1
    requires: [meet]
    scenario: ../rules.ts#unnumbered
    clients:
      - { threads: 3, calls: 2, values: { parties: [3] } }
    options: { spuriousWakeups: 2 }
    hint: The same thread can wake for no reason more than once.
