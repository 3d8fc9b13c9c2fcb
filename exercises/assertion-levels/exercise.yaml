formatVersion: 1
title: Right with assertions on and off
entry: Transmitter
mayUse: []
minutes: 30

hints:
  - Read your code with every `debugAssert(…)` line struck out. It must still send every byte.
  - Make a call that must always happen on a line of its own, keep its result, and assert that. Put a call that is only a test inside the assertion.
  - A power of two has exactly one bit set, so `n & (n - 1)` is 0. That is also true of one number that is no power of two.

checks:
  - id: "on"
    name: With assertions on, it queues and sends in order
    points: 1
    clients:
      - { inTurn: 4, operations: [queue, flush], values: { level: [2] } }
    hint: Each byte is written once, by flush(), and the queue is then empty.

  - id: "off"
    name: With assertions off, it does the same
    points: 2
    requires: ["on"]
    clients:
      - { inTurn: 4, operations: [queue, flush], values: { level: [0] } }
    hint: At level 0 the condition of an assertion is not evaluated, and whatever it would have done is not done.

  - id: catches
    name: With assertions on, each bug is a panic
    points: 2
    requires: ["on"]
    clients:
      - { inTurn: 1, operations: [flush], values: { level: [2], fault: [power, selfTest] } }
      - { inTurn: 4, operations: [queue, failingFlush], values: { level: [2], byte: [1] } }
      - { inTurn: 9, operations: [queue, queueNonByte], values: { level: [2], byte: [1] } }
    hint: There are four things to assert, and a bad byte is a bug even when the queue is full. A failed debugAssert() is a kernel panic, and a throw is not.

  - id: costs-nothing
    name: With assertions off, nothing is tested and nothing is dropped
    points: 1
    requires: [catches]
    clients:
      - { inTurn: 3, values: { level: [0], fault: [power, selfTest], byte: [1] } }
    hint: A release build does not run the slow self-test, and carries on whatever the UART returns. An `if` with a panic() in it stays in every build.

  - id: other-size
    name: It holds as many bytes as it has slots, 8 or 4, whatever they are
    points: 2
    requires: ["on"]
    clients:
      - { inTurn: 10, operations: [queue, flush], values: { level: [2], byte: [1] } }
      - {
          inTurn: 6,
          operations: [queue, flush],
          values: { level: [2, 0], slots: [4], byte: [0, 255] },
        }
    hint: A full queue is no bug, so queue() returns false. 0 and 255 are bytes too. Take the size from CONFIG_TX_SLOTS everywhere, and let the build assertion accept every power of two.

  - id: refuses-6
    name: With 6 slots, it does not build
    points: 2
    requires: [other-size]
    scenario: rules.ts#refusals
    clients:
      - { inTurn: 1 }
    hint: A debugAssert() runs too late, and not at all in a release build.
