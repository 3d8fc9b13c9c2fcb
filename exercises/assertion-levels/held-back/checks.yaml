formatVersion: 1
checks:
  - id: one-slot
    name: It works with 1 slot, and assertions off
    points: 0.5
    requires: ["off"]
    scenario: ../scenarios.ts#sends
    args: [0, 1]
    options: { constants: { CONFIG_TX_SLOTS: 1 } }
    hint: 1 is a power of two.

  - id: many-slots
    name: It works with 64 slots, at assertion level 1
    points: 0.5
    requires: [other-size]
    scenario: ../scenarios.ts#sends
    args: [1, 64]
    options: { constants: { CONFIG_TX_SLOTS: 64 } }
    hint: Accept every power of two, and not a list of some.

  - id: refuses-12
    name: With 12 slots, it does not build
    points: 0.5
    requires: [refuses-6]
    scenario: ../scenarios.ts#sends
    args: [0, 12]
    options: { constants: { CONFIG_TX_SLOTS: 12 }, mustNotBuild: true }
    hint: A multiple of 4 need not be a power of two.

  - id: refuses-0
    name: With no slots, it does not build
    points: 0.5
    requires: [refuses-6]
    scenario: ../scenarios.ts#sends
    args: [2, 0]
    options: { constants: { CONFIG_TX_SLOTS: 0 }, mustNotBuild: true }
    hint: 0 is not a power of two, although no two of its bits are set.
