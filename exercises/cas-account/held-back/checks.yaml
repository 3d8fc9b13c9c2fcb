formatVersion: 1
checks:
  - id: three-threads
    name: Three threads' calls seem to happen one at a time
    points: 2
    requires: [deposits, overdraft, refusals]
    scenario: ../scenarios.ts#overlap
    args: [[{ balance: 6, threads: [[-4], [-5], [3]] }]]
    hint: Test the funds again on every attempt, against the very value that you replace.

  - id: unlucky
    name: A call that loses the race again and again still takes effect
    points: 1
    requires: [alone]
    scenario: scenarios.ts#unlucky
    args: [10]
    hint: No number of failed attempts is a reason to give up.

  - id: lock-free-three
    name: Any two threads finish while a third is stalled
    points: 2
    requires: [deposits, overdraft]
    scenario: ../scenarios.ts#allFinish
    args: [7, [[-5], [-4], [30]]]
    options: { lockFree: true }
    hint: A thread may go round its loop again only because another one has got something done.
