formatVersion: 1
checks:
  - id: crowd
    name: Four threads for two rounds, and six for one
    points: 1
    requires: [meet]
    scenario: scenarios.ts#crowds
    hint: Several threads can be in the next round while several others are still leaving this one.

  - id: long
    name: It lasts for many rounds
    points: 2
    requires: [meet]
    scenario: ../scenarios.ts#rounds
    args: [{ parties: 2, rounds: 12 }, { parties: 3, rounds: 4 }]
    hint: After each round the barrier must be as good as new. Is anything left over, or used up?

  - id: separate
    name: Two barriers have nothing in common
    points: 1
    requires: [meet]
    scenario: scenarios.ts#twoBarriers
    hint: An arrival at one barrier must not count at another.

  - id: spurious-again
    name: Repeated spurious wake-ups let nobody through
    points: 1
    requires: [meet]
    scenario: ../scenarios.ts#rounds
    args: [{ parties: 3, rounds: 2 }]
    options: { spuriousWakeups: 2 }
    hint: The same thread can wake for no reason more than once.
