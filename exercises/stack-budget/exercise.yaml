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
    points: 1
    scenario: scenarios.ts#sums
    args: [8192, [[balanced, 0], [balanced, 1], [balanced, 6], [zigzag, 5]]]
    hint: A block fills as many bytes as read() returns, which may be all 64, or none. The rest of the buffer is left as it was.

  - id: balanced
    name: A balanced tree fits into 512 bytes
    points: 2
    requires: [sums]
    scenario: scenarios.ts#sums
    args: [512, [[balanced, 63]]]
    hint: A buffer stays on the stack until its function returns, even while that function only waits for its children. A loop that makes one in each round keeps them all.

  - id: right-chain
    name: A tree that leans to the right fits
    points: 1
    requires: [sums]
    scenario: scenarios.ts#sums
    args: [512, [[right, 30]]]
    hint: Here the tree is as deep as it has blocks, so there cannot be a call for each level.

  - id: any-shape
    name: Trees that lean to the left, or to both sides in turn, fit
    points: 3
    requires: [sums]
    scenario: scenarios.ts#sums
    args: [512, [[left, 30], [zigzag, 41]]]
    hint: The long way down may be on either side, and may change sides at every block.

  - id: two-threads
    name: Two threads can check one tree at once
    points: 1
    requires: [sums]
    scenario: scenarios.ts#together
    args: [2, 2]
    hint: A buffer or a sum at the top level takes no stack, but every thread shares it.
