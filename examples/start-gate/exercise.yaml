# racelab's docs/exercises.md describes every field, and docs/rules.md the clients.
formatVersion: 1
title: A starting gate
entry: StartGate
mayUse: [Mutex, Condition]
minutes: 15
options: { forbidSpinning: true }

hints:
  - What must a thread that arrives after `open()` be able to see?

checks:
  # The first check fails an answer that does nothing, and the others require it.
  - id: one-runner
    name: A thread waits until the gate opens, and no longer
    points: 2
    clients:
      - { scripts: [[pass], [open]] }
    hint: The thread may get to the gate before it opens, or after.

  - id: two-runners
    name: Opening the gate lets every thread through
    points: 2
    requires: [one-runner]
    clients:
      - { threads: 3, calls: 2 }
    hint: How many sleeping threads does your open() wake?
