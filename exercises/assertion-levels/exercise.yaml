formatVersion: 1
title: Right with assertions on and off
entry: Transmitter
mayUse: []
minutes: 30
options: { constants: { CONFIG_TX_SLOTS: 8 } }

hints:
  - Read your code with every `debugAssert(…)` line struck out. It must still send every byte.
  - Make a call that must always happen on a line of its own, keep its result, and assert that. Put a call that is only a test inside the assertion.
  - A power of two has exactly one bit set, so `n & (n - 1)` is 0. That is also true of one number that is no power of two.

checks:
  - id: "on"
    name: With assertions on, it queues and sends in order
    points: 1
    scenario: scenarios.ts#sends
    args: [2, 8]
    hint: A full queue is no bug, so queue() returns false. The bytes 0 and 255 are as good as any.

  - id: "off"
    name: With assertions off, it does the same
    points: 3
    requires: ["on"]
    scenario: scenarios.ts#sends
    args: [0, 8]
    hint: At level 0 the condition of an assertion is not evaluated, and whatever it would have done is not done.

  - id: catches
    name: With assertions on, each bug is a panic
    points: 2
    requires: ["on"]
    scenario: scenarios.ts#bugs
    args: [2, 8, [power, self-test, first-write, last-write, 256, -1, 1.5]]
    hint: There are four things to assert, and a bad byte is a bug even when the queue is full. A failed debugAssert() is a kernel panic, and a throw is not.

  - id: costs-nothing
    name: With assertions off, nothing is tested and nothing is dropped
    points: 1
    requires: [catches]
    scenario: scenarios.ts#bugs
    args: [0, 8, [power, self-test, first-write, 256]]
    hint: A release build does not run the slow self-test, and carries on whatever the UART returns. An `if` with a panic() in it stays in every build.

  - id: other-size
    name: It builds and works with 4 slots
    points: 1
    requires: ["on"]
    scenario: scenarios.ts#sends
    args: [2, 4]
    options: { constants: { CONFIG_TX_SLOTS: 4 } }
    hint: Take the size from CONFIG_TX_SLOTS everywhere, and let the build assertion accept every power of two.

  - id: refuses-6
    name: With 6 slots, it does not build
    points: 2
    requires: [other-size]
    scenario: scenarios.ts#sends
    args: [0, 6]
    options: { constants: { CONFIG_TX_SLOTS: 6 }, mustNotBuild: true }
    hint: A debugAssert() runs too late, and not at all in a release build.
