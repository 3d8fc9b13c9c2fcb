formatVersion: 1
title: Fit a recursion into its stack
entry: treeChecksum
mayUse: []
minutes: 35

hints:
  - Add up what is on the stack at the deepest moment. Which of those buffers are still needed then?
  - One buffer can serve every call, or a helper can hold one and return before the recursion goes on. And the last thing that a call does need not be a call, if you move to that child and loop.
  - Call yourself only for the child with the smaller `size`, and loop on the other. Each call then has at most half the blocks of its caller.

checks:
  - id: sums
    name: With stack to spare, it adds up every byte
    points: 2
    clients:
      - { inTurn: 1, operations: [small], values: { stackSize: [8192] } }
    hint: Every block counts once, with as many bytes as read() returns. An empty tree has the sum 0.

  - id: balanced
    name: A balanced tree fits into 512 bytes, with full blocks and empty ones
    points: 2
    requires: [sums]
    clients:
      - { inTurn: 1, operations: [balanced] }
      - { inTurn: 1, operations: [small], values: { shape: [BB...], fill: [uneven] } }
    hint: A buffer stays on the stack until its function returns, even while that function only waits for its children. A loop that makes one in each round keeps them all. A block may fill all 64 bytes, or none, and leaves the rest as it was.

  - id: right-chain
    name: A tree that leans to the right fits
    points: 1
    requires: [sums]
    clients:
      - { inTurn: 1, operations: [rightChain] }
    hint: Here the tree is as deep as it has blocks, so there cannot be a call for each level.

  - id: any-shape
    name: Trees that lean to the left, or to both sides in turn, fit
    points: 2
    requires: [sums]
    clients:
      - { inTurn: 1, operations: [leaning] }
    hint: The long way down may be on either side, and may change sides at every block.

  - id: two-threads
    name: Two threads can check one tree at once
    points: 1
    requires: [sums]
    clients:
      - { inTurn: 1, operations: [small], values: { stackSize: [8192], shape: [L.], threads: [2] } }
    hint: A buffer or a sum at the top level takes no stack, but every thread shares it.
