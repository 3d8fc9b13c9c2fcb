formatVersion: 1
title: Elect a leader
entry: Election
mayUse: [Atomic]
minutes: 15
options: { maxStates: 40000 }

hints:
  - Looking whether there is a leader, and becoming it, must be one step.
  - If one step says that you have won and a second one says who you are, what does a loser see between the two?
  - Keep the leader's id in one `Atomic` that starts with a value that no id can have. Try to replace that value with your id, and then read who is there.

checks:
  - id: first-wins
    name: The first candidate wins, and later ones are told so
    points: 2
    clients:
      - { inTurn: 4 }
    hint: Once a call has returned, that election is settled.

  - id: agree
    name: Two candidates at once agree on one of them
    points: 1
    requires: [first-wins]
    clients:
      - { threads: 2, then: 1 }
    hint: Can both candidates see that there is no leader yet?

  - id: three
    name: Three candidates at once agree
    points: 1
    requires: [first-wins]
    clients:
      - { threads: 3 }
    hint: A loser must not change what a third candidate sees, even for a moment.

  - id: lock-free
    name: Nobody waits for a stalled candidate
    points: 1
    requires: [agree]
    clients:
      - { threads: 2 }
    options: { lockFree: true }
    hint: Stop the winner for ever, just after it has won. Can a loser still learn who it is?
