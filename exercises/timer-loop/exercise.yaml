formatVersion: 1
title: Timers that change timers
entry: TimerLoop
mayUse: []
minutes: 30
options: { sequential: true, maxSteps: 20000000000 }

hints:
  - Find the line on which you call a callback. What do you do after it that rests on something you read before it?
  - Finish with a timer before you call its callback. If it has already been stopped, or set for its next period, nothing that the callback does can be overwritten.
  - Store the tick at which each timer is due, and not the ticks left. Then repeat, until there is none, "find a timer that is due now, update it, call it".

checks:
  - id: fires
    name: Timers fire when they are due, once or periodically
    points: 3
    clients:
      - { inTurn: 1, operations: [add, wait], values: { timers: [0, 3] } }
    hint: A timer started with a delay of 2 fires during the second tick() after that, and then after each period.

  - id: between
    name: Timers can be started, stopped and deleted between ticks
    points: 2
    requires: [fires]
    clients:
      - { inTurn: 3, operations: [change, tick, wait] }
      - { random: 40, inTurn: 25, operations: [change, tick], values: { callbacks: [1, 2, 3] } }
    hint: A start replaces the one before. A deleted id does nothing, even when a new timer has been made since. Two timers with one callback are still two timers.

  - id: own
    name: A callback may change its own timer
    points: 2
    requires: [fires]
    clients:
      - { inTurn: 2, operations: [own, tick] }
    hint: What does tick() do to a timer after its callback has returned? And does its walk survive a deletion?

  - id: others
    name: A callback may change any other timer, or make a new one
    points: 2
    requires: [fires]
    clients:
      - { inTurn: 2, operations: [others, tick] }
    hint: The other timer may have had its turn in this tick, may be about to, or may not be due at all.
