formatVersion: 1
title: A lock-free stack that survives ABA
entry: BlockStack
mayUse: [Atomic]
minutes: 35
options: { maxStates: 40000 }

hints:
  - Write the version from the lesson first, with a `push` to match, and read the schedule that breaks it. What has changed when the last `compareAndSet` succeeds?
  - The trouble is that the top can get an earlier value back. Make every change leave a value in the `Atomic` that has never been there before, or one that stands for the whole stack.
  - "`compareAndSet` compares objects by identity, and a new object equals no old one. Keep `{ block }` in the `Atomic`, and make a new one for every change. Or pack a count of the changes into the number."

checks:
  - id: alone
    name: With one thread, it is last in, first out
    points: 1
    clients:
      - { inTurn: 4, values: { filled: [0, 2], users: [1] } }
    hint: Block 0 is a block like any other, and an empty stack gives undefined.

  - id: pushes
    name: Pushes that overlap lose no block
    points: 1
    requires: [alone]
    clients:
      - { scripts: [[push], [push]], then: 1, values: { filled: [1] } }
      - { scripts: [[push], [pop]], then: 1, values: { filled: [0, 1] } }
    hint: The top can change between your read and your write.

  - id: pops
    name: Pops that overlap get different blocks
    points: 1
    requires: [alone]
    clients:
      - { scripts: [[pop], [pop]], then: 1, values: { filled: [1, 2] } }
    hint: Losing a race does not mean that the stack is empty, but the winner may have emptied it.

  - id: lock-free
    name: A stalled thread stops nobody
    points: 2
    requires: [pushes, pops]
    clients:
      - { threads: 2, values: { filled: [0, 1] } }
    options: { lockFree: true }
    hint: Stop one thread for ever, anywhere in its call. Can the other one still finish?

  - id: aba
    name: A block that leaves and comes back fools nobody
    points: 3
    requires: [lock-free]
    clients:
      - { threads: 2, calls: 3, values: { blocks: [2], filled: [2] } }
    hint: The same block is on top as before. Is the same block under it?
