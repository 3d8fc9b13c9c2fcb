formatVersion: 1
checks:
  - id: nested
    name: One handler may interrupt another
    points: 1
    requires: [wakes]
    scenario: ../scenarios.ts#storm
    args: [[[1, 3], [32768]]]
    hint: A more urgent handler can come between the read and the write of a less urgent one.

  - id: two-cpus
    name: No flag is lost on two CPUs
    points: 2
    requires: [wakes]
    scenario: ../scenarios.ts#storm
    args: [[[1], [257]]]
    options: { cpus: 2 }
    hint: The thread can run in the middle of a handler, as soon as it has been woken.

  - id: two-tasks
    name: Each task has its own flags
    points: 1
    requires: [wakes]
    scenario: scenarios.ts#twoTasks
    hint: What is declared outside the class, or is static, belongs to all tasks at once.
