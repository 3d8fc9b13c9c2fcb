formatVersion: 1
title: Timers that change timers
entry: TimerLoop
mayUse: []
minutes: 30

hints:
  - Find the line on which you call a callback. What do you do after it that rests on something you read before it?
  - Finish with a timer before you call its callback. If it has already been stopped, or set for its next period, nothing that the callback does can be overwritten.
  - Store the tick at which each timer is due, and not the ticks left. Then repeat, until there is none, "find a timer that is due now, update it, call it".

checks:
  - id: fires
    name: Timers fire when they are due, once or periodically
    points: 1
    scenario: scenarios.ts#plain
    args: [7]
    hint: A timer started with a delay of 2 fires during the second tick() after that, and then after each period.

  - id: between
    name: Timers can be started, stopped and deleted between ticks
    points: 2
    requires: [fires]
    scenario: scenarios.ts#betweenTicks
    hint: A start replaces the one before. A deleted id does nothing, even when a new timer has been made since.

  - id: own
    name: A callback may change its own timer
    points: 3
    requires: [fires]
    scenario: scenarios.ts#inCallbacks
    args: [{ targets: own, changes: 1 }]
    hint: What does tick() do to a timer after its callback has returned? And does its walk survive a deletion?

  - id: others
    name: A callback may change any other timer, or make a new one
    points: 3
    requires: [fires]
    scenario: scenarios.ts#inCallbacks
    args: [{ targets: others, changes: 1 }]
    hint: The other timer may have had its turn in this tick, may be about to, or may not be due at all.
