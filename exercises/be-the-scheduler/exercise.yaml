formatVersion: 1
title: Be the scheduler
entry: schedule
minutes: 10

hints:
  - Run A to its end, then B, and watch `seen` and `count`. Each addition takes two steps. What does a thread rely on between them?
  - A thread does not notice when `count` changes after it has read it. Stop one thread just after its read.

checks:
  - id: loses-an-update
    name: The schedule makes the program lose an update
    points: 2
    scenario: program.ts#main
    toBreak: assertion
    hint: Play until the program breaks. An update is lost when a thread writes after its `seen` has gone out of date.
