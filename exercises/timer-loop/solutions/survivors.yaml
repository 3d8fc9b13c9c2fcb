formatVersion: 1
survivors:
  - solution: countdowns.ts
    mutants:
      - "delete: swap `this.stop(id)` and `this.callbacks[id] = undefined`"
    why: The two are independent, and no callback runs between them.
  - solution: deadlines.ts
    mutants:
      - "start: swap `timer.due = this.now + delay` and `timer.period = period`"
    why: The two are independent, and no callback runs between them.
  - solution: deadlines.ts
    mutants:
      - "TimerLoop: 0 to 1 in `private created = 0`"
      - "TimerLoop: 0 to 1 in `private now = 0`"
    why: Ids and time may start anywhere.
  - solution: deadlines.ts
    mutants:
      - "create: 0 to 1 in `period: 0`"
    why: start() sets the period before it is used.
  - solution: deadlines.ts
    mutants:
      - "tick: > to >= in `timer.period > 0`"
    why: A timer that fires once stays due at a tick that never comes again.
